# The words of bench files. A new language needs only more words here.
#
# Case and accents make no difference. A word matches at the start of a word of the header, so
# `temperat` matches `Temperatur` and `temperatura`; one that ends in "$" must match a whole word;
# one that starts with "*" may stand anywhere, as Chinese words always may.
# `symbols` match the whole name, written without spaces or underscores.
# `unless` words veto the role. The unit's dimension must fit the role too, and the first role
# that fits wins. `loose` words mean the role only when the header above does not say otherwise,
# and no veto holds against `sure` words.

lists:
  - &inlet [suc, inlet, intake, in$, asp, всас, вход, "*saug", "*eintritt", einlass, "*eingang",
            entrada, admis, 入口, 进口, 吸入, 进水]
  - &outlet [disch, deliver, outlet, out$, dis$, des$, del$, imp$, impuls, нагнет, выход, напорн,
             druckseit, druckstutz, enddruck, "*austritt", auslass, "*ausgang", descarga, salida, saida,
             recalque, 出口, 排出, 出水]
  - &geometry [diam, dia$, bore, area, height, elevation, level, veloc, loss, losses, friction,
               static head, npsh, диаметр, высота, уровень, скорост, потер, durchmesser, cota,
               perdida, perda, 直径, 管径, 速度]
  - &per_stage [per stage, на ступень, одной ступени, pro stufe, je stufe, por etapa, por estagio,
                单级]
  - &air [air$, ambient, room, воздух, luft, umgebung, raum, aire$, 环境, 室温, 空气]
  - &nominal [rated, nominal, guarant, design, номинал, гарант, приведен, nenn, 额定]
  - &error [error, uncert, std, stdev, deviation, toleran, погрешн, fehler, 误差]
  - &electrical [motor, elec, el$, line$, mains, grid, wattmeter, двигат, электр, эл$, сет,
                 ваттметр, elektr, aufnahme, eletr, 电机, 电动机, 电功率, 功率表]
  - &hydraulic [hydr, hidr, useful, water, fluid, output, util, nutz, forder, полезн, гидравл,
                有效, 水功率, 输出]

roles:
  barometric_pressure:
    words: [baro, atmosph, atmosf, ambient pressure, барометр, атмосфер, luftdruck, umgebungsdruck,
            大气压]
    symbols: [patm, pbaro, pamb, ратм]
  meter_pressure:
    words: [meter pressure, venturi, orifice, nozzle, вентури, диафрагм, расходомер, blende,
            wirkdruck, orificio, 孔板, 文丘里]
    unless: [*geometry, throat, *inlet]
  differential_pressure:
    words: [differential, diff$, pressure rise, pressure diff, delta p, перепад, разность давл,
            differenzdruck, druckdiff, diferencia, diferenca, 压差, 差压]
    symbols: [dp, δp, deltap, pdiff, δр]
    unless: [*error, filter, strainer, valve]
  suction_vacuum:
    words: [vacuum, vac$, вакуум, разреж, vakuum, unterdruck, vacio, vacuo, 真空]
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
    unless: [*geometry, *error, *inlet, temp, температ, 温度, flow, power, coeff]
  head:
    words: [total head, pump head, tdh, напор$, forderhohe, foerderhoehe, 扬程, 压头]
    loose: [head, altura, carga]
    symbols: [h, hm, ht, hb, hman, н]
    unless: [*nominal, *error, *inlet, *outlet, veloc, loss, static, npsh, coeff, perdida, perda,
             geod, geom, estatica, gauge, *per_stage]
  flow:
    words: [flow, capacity, discharge, delivery, подача, расход, производительн, "*durchfluss",
            volumenstrom, forderstrom, foerderstrom, massenstrom, fordermenge, caudal, gasto, flujo,
            vazao, fluxo, 流量]
    symbols: [q, qv, qm, g, v, vdot, mdot, m]
    unless: [*nominal, *error, coeff, leak, утечк, cooling, seal, meter pressure]
  volume:
    words: [volume, vol$, tank, collected, объем, 体积, 容积]
    symbols: [v, w, δv]
  fill_time:
    words: [fill, stopwatch, collection time, time to, наполнен, заполнен, секундомер, fullzeit,
            fuellzeit, messzeit, llenado, enchimento, cronometr, 计时, 充水时间]
  time:
    words: [time, elapsed, date$, время, zeit, uhrzeit, tiempo, tempo$, hora$, 时间]
    symbols: [t, τ, δt, datetime, xvalue, millis, sample, scan]
  torque:
    words: [torque, moment, момент, drehmoment, par$, binario, conjugado, 扭矩, 转矩, 力矩]
    symbols: [m, t, md, mt, τ, tau, м, мкр, mкр]
    unless: [*nominal, *error, arm$, inertia]
  brake_force:
    words: [brake, force, load$, усилие, сила$, "*kraft", fuerza, forca, 制动力, 测力]
    symbols: [f]
    unless: [*error, power, horsepower, axial, thrust, осев, тока]
  power_factor:
    words: [power factor, cos$, cosφ, cosphi, коэффициент мощности, leistungsfaktor,
            factor de potencia, fator de potencia, 功率因数]
    symbols: [pf]
  motor_efficiency:
    words: [motor eff, кпд двигат, кпд электродвигат, motorwirkungsgrad, rendimiento motor,
            rendimiento del motor, rendimento do motor, 电机效率]
    symbols: [ηmotor, etamotor, ηдв]
  shaft_power:
    sure: [pump power input, pump input power, motor shaft power, motor output power,
           потребляемая мощность насоса, мощность на валу двигателя, 泵输入功率, 电机输出功率]
    words: [shaft, brake power, brake horsepower, bhp, mechanical power, на валу, мощность вала,
            wellenleistung, eje$, eixo, potencia mecanica, 轴功率]
    loose: [power, мощность, leistung, potencia, 功率]
    symbols: [pshaft, nshaft, nв, nвал]
    loose_symbols: [n, p]
    unless: [*nominal, *error, *hydraulic, *electrical, input, потребл, 输入, factor, coeff,
             apparent, reactive, speed, torque, *per_stage]
  motor_power:
    words: [*electrical]
    loose: [input power, power input, потребл, leistungsaufnahme, consum, 输入功率]
    symbols: [pel, pelec, nel, nэл, nэ, рэл, nдв]
    unless: [*nominal, *error, *hydraulic, shaft, вал, 轴, speed, torque, current, voltage]
  voltage:
    words: [volt, напряжен, spannung, tension, tensao, 电压]
    symbols: [u, v]
    unless: [phase voltage, phase to neutral, фазное, strangspannung, de fase, 相电压]
  current:
    words: [current, amp, ток$, тока$, strom$, motorstrom, stromstarke, stromaufnahme, corriente,
            intensidad, corrente, 电流]
    symbols: [i, i1, i2, i3]
  efficiency:
    words: [кпд, к п д, "*wirkungsgrad", rendim, eficien, 效率]
    loose: [efficiency, eff$]
    symbols: [η, eta]
    unless: [*nominal, *error, *electrical, overall, wire, агрегат, установк, volumetric, gesamt,
             global, 机组]
  speed:
    words: [speed, rpm, rotation, revolution, частота вращ, оборот, скорость вращ, "*drehzahl",
            velocidad, rotacao, rotacion, revoluc, giro, 转速]
    symbols: [n, ω, omega]
    unless: [*error, specific, быстроходн]
  temperature:
    words: [temp$, "*temperat", температ, 温度, 水温]
    symbols: [t, tw, t1, t2, θ, т]
    unless: [*error, *air, bearing, motor, winding, oil$, подшипн, двигат, "*lager", 轴承, 电机]
  density:
    words: [densi, плотност, "*dichte", massa especifica, 密度]
    symbols: [ρ, rho]
    unless: [*nominal, *air]

# Whole headers that stand for a name and a unit together.
shorthands:
  density [g/cm3]: [sg, s g, specific gravity, relative density, относительная плотность,
                    relative dichte, densidad relativa, densidade relativa, 比重, 相对密度]
  power factor [-]: [pf]
  voltage [V]: [volts]
  current [A]: [amps]

# Words that make a label with a speed in it the speed of the rows below.
runs: [test, run$, series, curve, опыт, испытан, серия, versuch, messung, messreihe, ensayo,
       prueba, ensaio, serie, 试验, 测试]
motor: [motor, двигат, 电机]
inlet: *inlet
nominal: *nominal
absolute: [abs$, absolut, абс, 绝压, 绝对]

# Labels of rows that sum up the readings above them.
totals: [total, totals, sum, mean, average, avg, median, std, stdev, итого, всего, сумма, среднее,
         summe, gesamt, mittel, mittelwert, durchschnitt, suma, soma, media, promedio, 合计, 总计,
         平均, 平均值]
extremes: [min, max, minimum, maximum, мин, макс, minimo, maximo, 最大, 最小, 最大值, 最小值]

missing: ["", "-", "--", "---", "—", "–", "?", "/", na, n/a, nan, "null", none, nil, н/д, нет,
          k.a., s/d, 无]

# Other names for facts above a table's header. Each fact's own name works too.
facts:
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
               тип насоса, pumpe, modell, pumpentyp, bomba, modelo, 型号, 泵型号]
  pump.serial: [serial, serial number, serial no, s n, заводской номер, серийный номер,
                seriennummer, numero de serie, 出厂编号]
  info.operator: [operator, tested by, оператор, испытатель, prufer, operador, 试验员]
  info.customer: [customer, client, заказчик, kunde, cliente, 客户]
  info.date: [date, test date, дата, datum, fecha, 日期]
  info.liquid: [fluid, liquid, жидкость, medium, fluido, liquido, 介质]
