# The words of bench files, beside each role's own in schema/roles.yaml. A new language needs only
# more words in these two.
#
# Case and accents make no difference. A word matches at the start of a word of the header, so
# `temperat` matches `Temperatur` and `temperatura`; one that ends in "$" must match a whole word;
# one that starts with "*" may stand anywhere, as Chinese words always may.
# "@air" stands for all the words of that list.

inlet: [suc, inlet, intake, in$, asp, всас, вход, "*saug", "*eintritt", einlass, "*eingang",
        entrada, admis, entree, ingresso, ssan, ssaw, wlot, wlocie, emme, emis, giris, 入口, 进口, 吸入, 进水,
        进气, 吸气, 进油, 吸油]
outlet: [disch, deliver, outlet, out$, dis$, des$, del$, imp$, impuls, нагнет, выход, напорн,
         druckseit, druckstutz, druckleit, druckrohr, enddruck, "*austritt", auslass, "*ausgang", descarga, salida, saida,
         recalque, refoul, sortie, mandata, uscita, tlocz, wylot, wylocie, basma$, cikis, 出口, 排出, 出水,
         排气, 出气, 出油, 排油]
geometry: [diam, dia$, bore, area, height, elevation, level, veloc, loss, losses, friction,
           static head, npsh, диаметр, высота, уровень, скорост, потер, durchmesser, cota,
           perdida, perda, vitesse, niveau, perte, srednic, predkosc, hiz, cap$, capi$, 直径, 管径, 速度]
per_stage: [per stage, на ступень, одной ступени, pro stufe, je stufe, por etapa, por estagio,
            单级]
air: [air$, ambient, room, dry bulb, воздух, luft, umgebung, raum, aire$, ambian, aria$, powietrz, otoczen,
      ortam, hava$, 环境, 室温, 空气]
nominal: [rated, rating, nom$, nominal, nameplate, guarant, design, номинал, гарант, приведен, nenn, garanti,
          znamion, anma, 额定]
error: [error, uncert, std, stdev, deviation, toleran, погрешн, fehler, 误差]
electrical: [motor, elec, el$, line$, mains, grid, package, wattmeter, двигат, электр, эл$, сет,
             ваттметр, elektr, aufnahme, eletr, moteur, elettr, silnik, 电机, 电动机, 电功率, 功率表]
parts: [bearing, brg$, motor, winding, stator, gearbox, packing, gland, обмот, сальник, wicklung,
        oil$, seal, casing, подшипн, двигат, "*lager", palier, roulement,
        moteur, cuscinett, lozysk, silnik, yatak, rulman, rodamiento, cojinete, mancal, rolamento,
        轴承, 电机]
tare: [no load, tare, idle, zero, friction, холост, трения, leerlauf, a vide, en vacio, 空载]
hydraulic: [hydr, hidr, useful, water, fluid, output, util, nutz, forder, полезн, гидравл,
            idraul, hidrol, uzytecz, 有效, 水功率, 输出]


# Whole headers that stand for a name and a unit together.
shorthands:
  density [g/cm3]: [sg, s g, specific gravity, relative density, относительная плотность,
                    relative dichte, densidad relativa, densidade relativa, 比重, 相对密度]
  power factor [-]: [pf, fp, p f, f p]
  voltage [V]: [volts]
  current [A]: [amps, amps l1, amps l2, amps l3, amps a, amps b, amps c]
  shaft power [kW]: [bkw]
  frequency [Hz]: [hz]
  airflow [cfm]: [cfm, acfm, icfm]

# Units that are never a word or a symbol as well.
plain_units: [kw, квт, gpm, lpm, cfm, bpd, m3/h, m3/min, m3/s, l/s, l/min, м3/ч, rpm, 1/min, r/min, об/мин,
              psi, psig, psia, kpa, mpa, mbar, nm]

# Words that may have a unit joined to them, as in `flowgpm`, and that are often mistyped.
whole: ["*flow$", "*rate$", "*head$", "*pressure$", "*press$", "*suction$", "*discharge$", "*power$",
        "*torque$", "*speed$", "*temp$", "*temperature$", "*vacuum$"]

# Words that make a label with a speed in it the speed of the rows below.
runs: [test, run$, series, curve, опыт, испытан, серия, versuch, messung, messreihe, ensayo,
       prueba, ensaio, essai, prova, proba, pomiar, deney, trial, lauf$, serie, 试验, 测试]
# And words that make it the nameplate's.
nameplate: ["@nominal", motor, двигат, 电机]
absolute: [abs$, absolu, assolut, bezwzgl, mutlak, абс, 绝压, 绝对]
direct_current: [dc$, vdc$, adc$, battery, постоянн, gleich, continu, 直流]
units: [units, unit, uom, единицы, ед изм, einheit, einheiten, unidad, unidades, unite, unites, unita,
        jednostki, birim, 单位]
replicate: [replic, repeat, repetition, повтор, wiederhol, repetic, 重复]
water: [water, h2o, вод, "*wasser", agua, eau$, acqua, wod, su$, suyu$, 水]

admixtures: ["*glyc", "*glyk", glic, glik, oil, brine, salt, sea, slurry, sand, sugar, syrup, acid, mix,
             solution, глиц, глик, масл, морск, сол, раствор, смесь, "*meer", "*salz", mar$, mer$,
             salad, huile, aceite, 海水, 盐, 油]
# Columns of no known role that would change the head, and thermometers that are not the liquid's.
velocity: [veloc, скорост, "*geschwindigkeit", vitesse]
heights: [height, elevation, z$, velocity head, высота, hohe, cota, altura, hauteur, altezza]
not_the_liquid: ["@air", "@parts"]
# On a gas's bench: a flow that is not the inlet's, and a gauge that faces the stream.
at_standard: [norm, standard, std$, i n$, stp$, н у$, нормальн, стандартн, 标准, 标况]
total: [total, tot$, stagnation, gesamt, полн, 全压]
not_the_gas: ["@parts", "@error", "@nominal", wet, wb$, dew, cool, water, rise, мокр, влажн, feucht, humed]
# In a title: "tested with diesel", "SG 0.84".
other_liquids: [with diesel, on diesel, with oil$, on oil$, with fuel, kerosene, glycol, glycerin, brine,
                seawater, sea water, slurry, sg$, specific gravity, на масле, на дизел, глицерин,
                hydraulic oil, gear oil, mineral oil, crude oil, iso vg, diesel fuel, ethanol, methanol,
                гликол, mit ol$, glykol, con aceite, con gasoleo]
bore: [diam, dia$, bore, id$, size, "*durchmesser", диаметр, srednic, cap$, capi$, 管径, 直径]

specific_gravity: [sg$, s g$, specific gravity, sp gr, relative density, rel density]
gauges: [gauge, gage, manom, tapping, transducer, маномет, прибор, 表]
# A gauge that does not say where it is.
pressure: [press, p$, gauge, давлен, "*druck", presion, cisnien, basinc, 压力]
# A header's extra word. Either the role or the machine knows it, or it draws a question.
qualifiers:
  static: [static, stat$, st$, статич, statisch, estatic, statique, statyczn, statik, 静]
  total: ["@total"]
  velocity: [veloc, dynamic press, kinetic, скоростн, динамическое давл, dynamische]
  polytropic: [polytrop, politrop, poly$, pol$, политроп, 多变]
  isentropic: [isentrop, isen$, is$, adiabat, ad$, ад$, изоэнтроп, адиабат, 等熵, 绝热]
  isothermal: [isotherm, isoterm, изотерм, 等温]
  corrected: [corr$, corrected, referred, reduced, converted, normalised, normalized, приведен,
              скоррект, korrig, reduziert, corregid, corrigid, corrige, corrett, skoryg, zredukow, 折合, 换算, 修正]
  required: [requi, req$, требуем, erforder, requer, richiest, wymagan, 必需]
  rated: [rated, nom$, nominal, guarant, design, nameplate, name plate, catalog, synchron, номинал, гарант,
          паспорт, синхрон, nenn, typenschild, garanti, znamion, 额定, 铭牌]
  share: [percent of, per cent of, pct of, of full, of rated, of max, of design, of bep, relative$]
  set: [setpoint, set point, target, demand, command, soll, уставк, задан, consigna, consigne, 设定]
  theoretical: [theor, ideal, predicted, expected, теорет, teoric, 理论]
  extreme: [max$, maximum, minimum, peak, limit, макс]
  branch: [bypass, by pass, recirc, return, drain, flush, байпас, дренаж]
  per_stage: ["@per_stage"]
  to_neutral: [l1 n$, l2 n$, l3 n$]
# Words that leave a head, an efficiency or a temperature what it is.
harmless: ["@water", "@inlet", "@outlet", pump, "@air", fan$, compressor, blower, fluid, liquid, medi, product,
           process, test, tank, sump, reservoir, bath, loop, line$, supply, gas$, meas, actual, calc,
           comput, observ, read, avg, average, mean, net$, dynamic, develop, generat, gen$, manom, differen, hydr,
           hidr, the$, value, sensor, probe, насос, вентилят, компресс, жидк, сред, масл, бак, измер, расч,
           факт, опыт, развив, "*flussig", "*medium", gemess, berech, ist$, bomba, pomp, del$, eau$, huile,
           aceite, oleo, olio, olej, ciecz, czynnik, akiskan, ensa, essai, prova, mesur, util]
at_the_inlet: ["@air", "@inlet", test, del$, des$, der$, dell, the$]
# Words that leave a gas what it is, and those that make air a mixture.
pure: [dry, pure, purity, gas, gaz, grade, technical, industrial, bottle, сух, чист, газ, технич, trocken,
       rein, seco, puro, sec$, pur$]
mixtures: [mix, blend, natural, bio, flue, смесь, природн, gemisch, mezcla, melange, 混合]
# The headers of a log with one tag to a row.
tag_name: [tag, tagname, tag name, name, varname, variable, channel, signal, sensor, parameter, item,
           point name, measurement, параметр, тег, канал, kanal]
tag_value: [value, varvalue, val, reading, pv, значение, wert, messwert, valor, valeur, valore]
tag_quality: [quality, validity, valid, качество]
tag_is_bad: [bad, invalid, "0", "false", uncertain]

# Labels of rows that sum up the readings above them.
totals: [total, totals, sum, mean, average, avg, median, std, stdev, итого, всего, сумма, среднее,
         summe, gesamt, mittel, mittelwert, durchschnitt, suma, soma, media, promedio, 合计, 总计,
         平均, 平均值]
extremes: [min, max, minimum, maximum, мин, макс, minimo, maximo, 最大, 最小, 最大值, 最小值]

missing: ["", "-", "--", "---", "—", "–", "?", "/", na, n/a, nan, "null", none, nil, н/д, нет,
          k.a., s/d, 无]

# Other names for facts above a table's header. Each fact's own name works too.
facts:
  test: [test no, test id, test number, test name, test ref, испытание, номер испытания, no испытания,
         versuch, prufung, ensayo, ensaio, essai, prova, badanie, deney, 试验编号]
  torque_arm: [arm, lever arm, плечо]
  stages: [number of stages, no of stages, число ступеней, количество ступеней, stufenzahl, stufen,
           numero de etapas, etapas, numero de estagios, estagios, 级数]
  impeller_diameter: [impeller dia, impeller, imp dia, imp diam, imp diameter, imp od, imp size,
                      диаметр колеса, диаметр рабочего колеса,
                      laufraddurchmesser, diametro del rodete, diametro del impulsor,
                      diametro do rotor, 叶轮直径]
  suction_diameter: [suction pipe diameter, suction bore, inlet diameter, диаметр всасывания,
                     диаметр всасывающего патрубка, диаметр всасывающего трубопровода,
                     diametro de succion, diametro de aspiracion, diametro de succao, 进口管径,
                     吸入管径]
  discharge_diameter: [discharge pipe diameter, discharge bore, outlet diameter, диаметр нагнетания,
                       диаметр напорного патрубка, диаметр напорного трубопровода,
                       diametro de descarga, diametro de impulsion, diametro de recalque, 出口管径]
  gauge_height: [gauge height difference, height between gauges, gauge elevation difference,
                 gauge elev diff, 表位差,
                 расстояние между манометрами, расстояние между приборами, разность высот манометров,
                 hohenunterschied, hohendifferenz, desnivel entre manometros, 两表高度差, 两测压口高差]
  volume: [tank volume, объем бака, объем мерного бака, behaltervolumen, volumen del tanque,
           volume do tanque]
  rated_speed: [nominal speed, номинальная частота вращения, nenndrehzahl, velocidad nominal,
                rotacao nominal, 额定转速]
  pump.model: [pump, model, pump model, pump type, esp model, насос, модель, марка насоса,
               тип насоса, pumpe, modell, pumpentyp, bomba, modelo, pompe, modele, pompa, modello,
               pump name, model no, model number, 型号, 泵型号]
  pump.serial: [serial, serial number, serial no, s n, заводской номер, серийный номер,
                seriennummer, numero de serie, pump no, pump id, pump number, pump serial, unit no,
                ser no, ser nr, serial nr, serien nr, fabrik nr, pump sn, unit sn, dut, dut id,
                зав no, no de serie, matricola, numer seryjny, nr seryjny, seri no, 出厂编号]
  gas: [test gas, working gas, process gas, газ, gaz, gas de ensayo, 气体]
  info.operator: [operator, tested by, оператор, испытатель, prufer, operador, 试验员]
  info.customer: [customer, client, заказчик, kunde, cliente, 客户]
  info.date: [date, test date, date of test, дата, дата испытания, дата испытаний, datum, fecha, 日期]
  bench: [test bench, rig, test rig, стенд, prufstand]
  info.liquid: [fluid, liquid, жидкость, medium, fluido, liquido, test liquid, test fluid,
                pumped liquid, pumped fluid, working fluid, test medium, pumped medium, process fluid,
                oil, test oil, fuel, масло, fordermedium, flussigkeit, prufmedium, fluide,
                liquide, ciecz, akiskan, рабочая жидкость, среда, 介质]
