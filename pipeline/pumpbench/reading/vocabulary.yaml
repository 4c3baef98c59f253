# The words of bench files. A new language needs only more words here.
#
# Case and accents make no difference. A word matches at the start of a word of the header, so
# `temperat` matches `Temperatur` and `temperatura`; one that ends in "$" must match a whole word;
# one that starts with "*" may stand anywhere, as Chinese words always may.
# `symbols` match the whole name, written without spaces or underscores.
# `unless` words veto the role. The unit's dimension must fit the role too, and the first role
# that fits wins. `loose` words mean the role only when the header above does not say otherwise,
# and no veto holds against `sure` words. A role that is `only_with_unit` needs its unit to be seen.

lists:
  - &inlet [suc, inlet, intake, in$, asp, всас, вход, "*saug", "*eintritt", einlass, "*eingang",
            entrada, admis, entree, ingresso, ssan, ssaw, wlot, emme, emis, giris, 入口, 进口, 吸入, 进水]
  - &outlet [disch, deliver, outlet, out$, dis$, des$, del$, imp$, impuls, нагнет, выход, напорн,
             druckseit, druckstutz, enddruck, "*austritt", auslass, "*ausgang", descarga, salida, saida,
             recalque, refoul, sortie, mandata, uscita, tlocz, wylot, basma$, cikis, 出口, 排出, 出水]
  - &geometry [diam, dia$, bore, area, height, elevation, level, veloc, loss, losses, friction,
               static head, npsh, диаметр, высота, уровень, скорост, потер, durchmesser, cota,
               perdida, perda, vitesse, niveau, perte, srednic, predkosc, hiz, cap$, capi$, 直径, 管径, 速度]
  - &per_stage [per stage, на ступень, одной ступени, pro stufe, je stufe, por etapa, por estagio,
                单级]
  - &air [air$, ambient, room, воздух, luft, umgebung, raum, aire$, ambian, aria$, powietrz, otoczen,
          ortam, hava$, 环境, 室温, 空气]
  - &nominal [rated, nominal, guarant, design, номинал, гарант, приведен, nenn, garanti,
              znamion, anma, 额定]
  - &error [error, uncert, std, stdev, deviation, toleran, погрешн, fehler, 误差]
  - &electrical [motor, elec, el$, line$, mains, grid, wattmeter, двигат, электр, эл$, сет,
                 ваттметр, elektr, aufnahme, eletr, moteur, elettr, silnik, 电机, 电动机, 电功率, 功率表]
  - &parts [bearing, motor, winding, oil$, seal, casing, подшипн, двигат, "*lager", palier, roulement,
            moteur, cuscinett, lozysk, silnik, yatak, rulman, rodamiento, cojinete, mancal, rolamento,
            轴承, 电机]
  - &tare [no load, tare, idle, zero, friction, холост, трения, leerlauf, a vide, en vacio, 空载]
  - &hydraulic [hydr, hidr, useful, water, fluid, output, util, nutz, forder, полезн, гидравл,
                idraul, hidrol, uzytecz, 有效, 水功率, 输出]

roles:
  barometric_pressure:
    words: [baro, atmosph, atmosf, ambient pressure, барометр, атмосфер, luftdruck, umgebungsdruck,
            大气压]
    symbols: [patm, pbaro, pamb, ратм]
  meter_pressure:
    words: [meter pressure, venturi, orifice, nozzle, вентури, диафрагм, расходомер, blende,
            wirkdruck, orificio, 孔板, 文丘里]
    unless: [*geometry, throat, *inlet]
  npsh:
    words: [npsh, кавитационный запас, 汽蚀余量]
    unless: [*error, *nominal, npshr, npsh r$, npsh3, npsh 3, requi, erf, допуст, критич, margin, 必需]
  velocity_head:
    words: [velocity head, kinetic head, скоростной напор, geschwindigkeitshohe, altura cinetica,
            altura de velocidad, carga de velocidad, 速度头]
    unless: [*error, *inlet, *outlet]
  gauge_height:
    words: [elevation head, elevation diff, gauge height, gauge elevation, height diff,
            height between, расстояние между, разность высот, hohenunterschied, hohendifferenz, desnivel,
            denivel, dislivello, 高差]
    symbols: [δz, dz, deltaz]
    unless: [*error, *inlet, *outlet]
  suction_lift:
    words: [suction lift, pumping level, pumping water level, dynamic level, dynamic water level,
            depth to water, water depth below, динамический уровень, высота всасывания, nivel dinamico,
            niveau dynamique, livello dinamico, dinamik seviye, 动水位]
    unless: [*error, *nominal, max, допуст]
  suction_velocity:
    words: [*inlet]
    symbols: [vs, vin, v1, w1, c1]
    only_with_unit: true
  discharge_velocity:
    words: [*outlet]
    symbols: [vd, vout, v2, w2, c2]
    only_with_unit: true
  impeller_diameter:
    words: [impeller, trim, колес, laufrad, rodete, impulsor, rotor, roue$, girante, wirnik, cark, 叶轮]
    symbols: [d2, dimp]
    unless: [*nominal, *inlet, eye, width, clearance, ширин, speed]
    only_with_unit: true
  blade_angle:
    words: [blade, pitch, vane, лопаст, угол установки, schaufel, alabe, pale$, pales$, lopat, kanat, 叶片]
    unless: [guide, направл]
  frequency:
    words: [freq, vfd, vsd, inverter, drive$, частота, frecuencia, czestotl, frekans, 频率]
    symbols: [f, hz]
    unless: [*nominal, vibr, sampl, pulse, meter$, flow, mains, grid, line$, supply, natural, вращ,
             rotat, вибр, сети, netz]
    only_with_unit: true
  viscosity:
    words: [visco, visko, вязкост, lepkosc, 粘度, 黏度]
    symbols: [ν, μ, nu, mu]
    unless: [*nominal, *error, *air]
  differential_pressure:
    words: [net pressure, net psi, differenziale, differentiel, roznica cisn, fark basinc, basinc fark,
            differential, diff$, pressure rise, pressure diff, delta p, перепад, разность давл,
            differenzdruck, druckdiff, diferencia, diferenca, 压差, 差压]
    symbols: [dp, δp, deltap, pdiff, δр]
    unless: [*error, filter, strainer, valve]
  pressure_ratio:
    words: [pressure ratio, compression ratio, степень повышения давл, степень сжатия,
            отношение давл, druckverhaltnis, relacion de presion, relacion de compresion,
            rapport de pression, 压比]
    symbols: [pr, ε, πc, πк]
  total_pressure:
    words: [total pressure, fan total, pressure total, ftp$, полное давл, totaldruck, gesamtdruck,
            presion total, pressao total, pression totale, pressione totale, cisnienie calkowite,
            toplam basinc, 全压]
    symbols: [pt, ptot, ptotal, tp, δpt, dpt, pf]
    unless: [*nominal, *error, *inlet, *outlet, coeff]
    only_with_unit: true
  static_pressure:
    words: [static pressure, fan static, pressure static, fsp$, статическое давл, statischer druck,
            statische druck, presion estatica, pressao estatica, pression statique, pressione statica,
            cisnienie statyczne, statik basinc, 静压]
    symbols: [sp, pst, pstat, pstatic, psf, pfs, δps, dps, psv]
    unless: [*nominal, *error, *inlet, *outlet, coeff]
    only_with_unit: true
  humidity:
    words: [humid, rh$, влажност, "*feuchte", "*feuchtigkeit", humedad, umidade, umidita, wilgotn,
            nem$, 湿度]
    unless: [*error, *outlet, absolu, specific, ratio]
  suction_vacuum:
    words: [vacuum, vac$, вакуум, разреж, vakuum, unterdruck, vacio, vacuo, suction lift,
            altura de aspir, altura de succ, hauteur d aspir, altezza di aspir, saughohe,
            wysokosc ssania, emme yuksekl, depression, vide$, vuoto, podcisn, vakum, 真空]
    symbols: [pv, pvac, pvak, рвак, рв, pвак, pв, hvac, нвак]
    unless: [*error]
  suction_pressure:
    words: [*inlet, мановакуум]
    symbols: [ps, psuc, psuct, psuction, psuccion, psuccao, pasp, pin, pinlet, pent, pe, hs,
              рвс, рвх, pвс, pвх]
    unless: [*geometry, *error, *outlet, lift, temp, температ, 温度, flow, power]
  discharge_pressure:
    words: [*outlet, manometer, manometro, манометр, 压力表]
    symbols: [pd, pdis, pdisch, pdes, pdesc, pdel, pimp, pout, poutlet, prec, psal, pman, hd,
              рн, рм, рман, рнаг, рвых, pн, pм, pман, pнаг, pвых]
    unless: [*geometry, *error, *inlet, temp, температ, 温度, flow, power, coeff, yuksekl, sicakl]
  head:
    sure: [basma yuksekl, hauteur manometrique totale, wysokosc podnoszenia]
    words: [total head, pump head, tdh, напор$, forderhohe, foerderhoehe, hmt$, prevalenza,
            manometrik yuksekl, 扬程, 压头]
    loose: [head, altura, carga, hauteur]
    symbols: [h, hm, ht, hb, hman, н]
    unless: [*nominal, *error, *inlet, *outlet, veloc, loss, static, npsh, coeff, perdida, perda,
             geod, geom, estatica, gauge, elevation, statique, perte, *per_stage]
  flow:
    words: [flow, capacity, discharge, delivery, подача, расход, производительн, "*durchfluss",
            volumenstrom, forderstrom, foerderstrom, massenstrom, fordermenge, caudal, gasto, flujo,
            vazao, fluxo, debi, portata, wydajn, przeplyw, strumien, 流量]
    loose: [airflow, air volume, fad$, free air, saugvermog, 风量]
    symbols: [q, qv, qm, g, v, vdot, mdot, m]
    unless: [*nominal, *error, coeff, leak, утечк, cooling, seal, meter pressure]
  volume:
    words: [volume, vol$, tank, collected, объем, objetosc, hacim, 体积, 容积]
    symbols: [v, w, δv]
  fill_time:
    words: [fill, stopwatch, collection time, time to, наполнен, заполнен, секундомер, fullzeit,
            fuellzeit, messzeit, llenado, enchimento, cronometr, remplissage, chrono, riempimento,
            napelnian, dolum, 计时, 充水时间]
  time:
    words: [time, elapsed, date$, время, zeit, uhrzeit, tiempo, tempo$, hora$, temps$, heure$, czas$,
            zaman, sure$, 时间]
    symbols: [t, τ, δt, datetime, xvalue, millis, sample, scan]
  torque:
    words: [torque, moment, момент, drehmoment, par$, binario, conjugado, couple, coppia, tork,
            扭矩, 转矩, 力矩]
    symbols: [m, t, md, mt, τ, tau, м, мкр, mкр]
    unless: [*nominal, *error, *tare, arm$, inertia]
  brake_force:
    words: [brake, force, load$, усилие, сила$, "*kraft", fuerza, forca, forza, sila$, kuvvet, 制动力, 测力]
    symbols: [f]
    unless: [*error, power, horsepower, axial, thrust, осев, тока]
  power_factor:
    words: [power factor, cos$, cosφ, cosphi, коэффициент мощности, leistungsfaktor,
            factor de potencia, fator de potencia, facteur de puissance, fattore di potenza,
            wspolczynnik mocy, guc faktor, 功率因数]
    symbols: [pf]
  motor_efficiency:
    words: [motor eff, кпд двигат, кпд электродвигат, motorwirkungsgrad, rendimiento motor,
            rendimiento del motor, rendimento do motor, rendement moteur, rendimento motore,
            sprawnosc silnika, motor verim, 电机效率]
    symbols: [ηmotor, etamotor, ηдв]
  shaft_power:
    sure: [pump power input, pump input power, motor shaft power, motor output power,
           потребляемая мощность насоса, мощность на валу двигателя, 泵输入功率, 电机输出功率]
    words: [shaft, brake power, brake horsepower, bhp, mechanical power, на валу, мощность вала,
            wellenleistung, eje$, eixo, potencia mecanica, arbre, puissance mecanique, albero, asse$,
            na wale, mil guc, 轴功率]
    loose: [power, мощность, leistung, potencia, puissance, potenza, moc$, guc, 功率]
    symbols: [pshaft, nshaft, nв, nвал]
    loose_symbols: [n, p]
    unless: [*nominal, *error, *hydraulic, *electrical, input, потребл, 输入, pobier, pobor, giris, factor, coeff,
             apparent, reactive, speed, torque, *per_stage]
  motor_power:
    words: [*electrical]
    loose: [input power, power input, потребл, leistungsaufnahme, consum, pobier, pobor, giris guc,
            输入功率]
    symbols: [pel, pelec, nel, nэл, nэ, рэл, nдв]
    unless: [*nominal, *error, *hydraulic, shaft, вал, 轴, speed, torque, current, voltage]
  voltage:
    words: [volt, напряжен, spannung, tension, tensao, napiecie, gerilim, 电压]
    symbols: [u, v]
    unless: [phase voltage, phase to neutral, фазное, strangspannung, de fase, 相电压]
  current:
    words: [current, amp, ток$, тока$, strom$, motorstrom, stromstarke, stromaufnahme, corriente,
            intensi, corrente, courant, prad, akim, 电流]
    symbols: [i, i1, i2, i3]
  efficiency:
    words: [кпд, к п д, "*wirkungsgrad", rendim, eficien, rendement, sprawnosc, verim, 效率]
    loose: [efficiency, eff$]
    symbols: [η, eta]
    unless: [*nominal, *error, *electrical, overall, wire, агрегат, установк, volumetri,
             объемный кпд, кпд объемный, gesamt, global, 机组]
  speed:
    words: [speed, rpm, rotation, revolution, частота вращ, оборот, скорость вращ, "*drehzahl",
            velocidad, rotacao, rotacion, revoluc, giro, giri$, velocita, vitesse, obrot,
            devir, hiz, 转速]
    symbols: [n, ω, omega]
    unless: [*error, specific, быстроходн]
  temperature:
    words: [temp$, "*temperat", температ, sicakl, 温度, 水温]
    symbols: [t, tw, t1, t2, θ, т]
    unless: [*error, *air, *parts]
  density:
    words: [densi, плотност, "*dichte", massa especifica, masse volumique, gestosc, yogunluk, 密度]
    symbols: [ρ, rho]
    unless: [*nominal, *air]

# Whole headers that stand for a name and a unit together.
shorthands:
  density [g/cm3]: [sg, s g, specific gravity, relative density, относительная плотность,
                    relative dichte, densidad relativa, densidade relativa, 比重, 相对密度]
  power factor [-]: [pf]
  voltage [V]: [volts]
  current [A]: [amps]
  frequency [Hz]: [hz]
  airflow [cfm]: [cfm, acfm]

# Words that may have a unit joined to them, as in `flowgpm`, and that are often mistyped.
whole: ["*flow$", "*rate$", "*head$", "*pressure$", "*press$", "*suction$", "*discharge$", "*power$",
        "*torque$", "*speed$", "*temp$", "*temperature$", "*vacuum$"]

# Words that make a label with a speed in it the speed of the rows below.
runs: [test, run$, series, curve, опыт, испытан, серия, versuch, messung, messreihe, ensayo,
       prueba, ensaio, serie, 试验, 测试]
motor: [motor, двигат, 电机]
inlet: *inlet
nominal: *nominal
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
not_the_liquid: [*air, *parts]
# On a gas's bench: a flow that is not the inlet's, and a gauge that faces the stream.
at_standard: [norm, standard, std$, i n$, stp$, н у$, нормальн, стандартн, 标准, 标况]
total: [total, tot$, stagnation, gesamt, полн, 全压]
not_the_gas: [*parts, *error, *nominal, wet, wb$, dew, cool, water, rise, мокр, влажн, feucht, humed]
tare: *tare
# In a title: "tested with diesel", "SG 0.84".
other_liquids: [with diesel, on diesel, with oil$, on oil$, with fuel, kerosene, glycol, glycerin, brine,
                seawater, sea water, slurry, sg$, specific gravity, на масле, на дизел, глицерин,
                гликол, mit ol$, glykol, con aceite, con gasoleo]
bore: [diam, dia$, bore, id$, size, "*durchmesser", диаметр, srednic, cap$, capi$, 管径, 直径]
outlet: *outlet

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
  impeller_diameter: [impeller dia, impeller, диаметр колеса, диаметр рабочего колеса,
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
                зав no, no de serie, matricola, numer seryjny, nr seryjny, seri no, 出厂编号]
  info.operator: [operator, tested by, оператор, испытатель, prufer, operador, 试验员]
  info.customer: [customer, client, заказчик, kunde, cliente, 客户]
  info.date: [date, test date, дата, datum, fecha, 日期]
  info.liquid: [fluid, liquid, жидкость, medium, fluido, liquido, test liquid, test fluid,
                pumped liquid, fluide, liquide, ciecz, akiskan, рабочая жидкость, среда, 介质]
