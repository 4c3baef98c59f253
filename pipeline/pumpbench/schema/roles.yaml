# What a column can hold. `Role` in roles.py says what each key and each trait means. The rows are in
# the order in which they are read and shown. A role's name in each language is under `role.NAME`.
#
# `headers` are its words, written as the top of reading/vocabulary.yaml says; "@inlet" is a list there.
#   rank            The unit must fit too, and of the roles that fit, the lowest rank wins. A role
#                   whose words no other role shares needs none.
#   words, symbols  A symbol matches the whole name, written without spaces or underscores.
#   unless          These words veto the role, but not against `sure` words.
#   doubtful        Where the role is judged, the lab is asked about such a column if it is not read.
#   loose           These mean the role only when the header above does not say otherwise.
#   plain           Those of the vocabulary's `qualifiers` that say only what the role means anyway.
#   only_with_unit  Without its unit the header is not taken for the role.

# --- Flow
flow:
  measure: {dimensions: [volume_flow, mass_flow, standard_flow], example: 60 m3/h}
  traits: [result, may_be_anothers, shows_running, nameplate, follows_flow]
  stands_for: [meter_pressure, volume, fill_time, discharge_coefficient]
  headers:
    rank: 22
    words: [flow, capacity, discharge, delivery, подача, расход, производительн, "*durchfluss",
            volumenstrom, forderstrom, foerderstrom, massenstrom, fordermenge, caudal, gasto, flujo,
            vazao, fluxo, debi, portata, wydajn, przeplyw, strumien, 流量]
    loose: [airflow, air volume, fad$, free air, saugvermog, 风量]
    symbols: [q, qv, qm, g, v, vdot, mdot, m]
    plain: [total]
    unless: ["@nominal", "@error", coeff, leak, утечк, cooling, seal, meter pressure]
meter_pressure:
  measure: {dimensions: [pressure, length], example: 5 kPa}
  traits: [shows_running, follows_flow]
  headers:
    rank: 2
    words: [meter pressure, venturi, orifice, nozzle, вентури, диафрагм, расходомер, blende,
            wirkdruck, orificio, 孔板, 文丘里]
    unless: ["@geometry", throat, "@inlet"]
volume:
  measure: {dimensions: [volume, mass], example: 50 L, low: 1.0e-09}
  traits: [steady, shows_running]
  headers:
    rank: 23
    words: [volume, vol$, tank, collected, raccolt, recogid, recueill, gesammelt, объем, objetosc, hacim, 体积, 容积]
    symbols: [v, w, δv]
fill_time:
  measure: {dimensions: [time], example: 60 s, low: 0.001}
  traits: [follows_flow]
  headers:
    rank: 24
    words: [fill, stopwatch, collection time, time to, наполнен, заполнен, секундомер, fullzeit,
            fuellzeit, messzeit, llenado, enchimento, cronometr, remplissage, chrono, riempimento,
            napelnian, dolum, 计时, 充水时间]

# --- Head
suction_pressure:
  measure: {dimensions: [pressure, absolute_pressure, length], example: 0 kPa}
  traits: [may_stick]
  headers:
    rank: 19
    words: ["@inlet", мановакуум]
    symbols: [ps, psuc, psuct, psuction, psuccion, psuccao, pasp, pin, pinlet, pent, pe, pein, hs,
              рвс, рвсас, рвх, нвс]
    plain: [static]
    unless: ["@geometry", "@error", "@outlet", lift, temp, температ, 温度, flow, power]
suction_vacuum:
  measure: {dimensions: [pressure, absolute_pressure, length, vacuum], example: 20 kPa}
  traits: [may_stick]
  headers:
    rank: 18
    words: [vacuum, vac$, вакуум, разреж, vakuum, unterdruck, vacio, vacuo, suction lift,
            altura de aspir, altura de succ, hauteur d aspir, altezza di aspir, saughohe,
            wysokosc ssania, emme yuksekl, depression, vide$, vuoto, podcisn, vakum, 真空]
    symbols: [pv, pvac, pvak, рвак, рв, hvac, нвак]
    plain: [static]
    unless: ["@error"]
discharge_pressure:
  measure: {dimensions: [pressure, absolute_pressure, length], example: 300 kPa}
  traits: [may_stick, shows_running, head_gauge]
  companions: [suction_velocity, discharge_velocity, velocity_head, gauge_height]
  headers:
    rank: 20
    words: ["@outlet", manometer, manometro, манометр, 压力表]
    symbols: [pd, pdis, pdisch, pdes, pdesc, pdel, pimp, pout, poutlet, prec, psal, pman, hd, pdruck,
              paus, pmand,
              рн, рм, рман, рнг, рнаг, рнагн, рнап, рвых, нман, ннаг]
    plain: [static]
    unless: ["@geometry", "@error", "@inlet", temp, температ, 温度, flow, power, coeff, yuksekl, sicakl]
differential_pressure:
  measure: {dimensions: [pressure, length], example: 300 kPa}
  traits: [result, may_stick, shows_running, head_gauge]
  companions: [suction_velocity, discharge_velocity, velocity_head, gauge_height]
  headers:
    rank: 13
    sure: [static head rise, static head diff, pressure head rise]
    words: [net pressure, net psi, differenziale, differentiel, roznica cisn, fark basinc, basinc fark,
            differential, diff$, pressure rise, pressure diff, delta p, перепад, разность давл,
            differenzdruck, druckdiff, diferencia, diferenca, 压差, 差压]
    symbols: [dp, δp, deltap, pdiff, δр]
    plain: [static]
    unless: ["@error", filter, strainer, valve]
head:
  measure: {dimensions: [length, pressure], example: 30 m}
  traits: [result, several_kinds, shows_running, nameplate]
  stands_for: [suction_pressure, suction_vacuum, suction_lift, discharge_pressure,
               differential_pressure]
  headers:
    rank: 21
    sure: [basma yuksekl, hauteur manometrique totale, wysokosc podnoszenia]
    words: [total head, pump head, tdh, напор$, forderhohe, foerderhoehe, hmt$, prevalenza,
            manometrik yuksekl, 扬程, 压头]
    loose: [head, altura, carga, hauteur]
    symbols: [h, hm, ht, hb, hman, н]
    plain: [total]
    unless: ["@nominal", "@error", "@inlet", "@outlet", veloc, loss, static, npsh, coeff, perdida, perda,
             geod, geom, estatica, gauge, elevation, statique, perte, "@per_stage"]
total_pressure:
  measure: {dimensions: [pressure], example: 800 Pa}
  traits: [nameplate]
  companions: [static_pressure, discharge_velocity]
  headers:
    rank: 15
    words: [total pressure, fan total, pressure total, ftp$, полное давл, totaldruck, gesamtdruck,
            presion total, pressao total, pression totale, pressione totale, cisnienie calkowite,
            toplam basinc, 全压]
    symbols: [pt, ptot, ptotal, tp, δpt, dpt, pf]
    plain: [total]
    unless: ["@nominal", "@error", "@inlet", "@outlet", coeff]
static_pressure:
  measure: {dimensions: [pressure], example: 700 Pa}
  traits: [nameplate]
  companions: [discharge_velocity]
  headers:
    rank: 16
    words: [static pressure, fan static, pressure static, fsp$, статическое давл, statischer druck,
            statische druck, presion estatica, pressao estatica, pression statique, pressione statica,
            cisnienie statyczne, statik basinc, 静压]
    symbols: [sp, pst, pstat, pstatic, psf, pfs, δps, dps, psv]
    plain: [static]
    unless: ["@nominal", "@error", "@inlet", "@outlet", coeff]
velocity_pressure:
  measure: {dimensions: [pressure], example: 100 Pa, low: 0}
  traits: [nameplate]
  headers:
    rank: 12
    words: [velocity press, dynamic press, динамическое давл, dynamischer druck, staudruck,
            presion dinamica, pressao dinamica, pression dynamique, pressione dinamica,
            cisnienie dynamiczne, dinamik basinc, 动压]
    symbols: [vp, pdyn, pvel, pdv]
    unless: ["@nominal", "@error", "@inlet", coeff]
pressure_ratio:
  measure: {dimensions: [ratio], example: "2"}
  headers:
    rank: 14
    words: [pressure ratio, compression ratio, степень повышения давл, степень сжатия,
            отношение давл, druckverhaltnis, relacion de presion, relacion de compresion,
            rapport de pression, sprez$, stosunek cisn, 压比]
    symbols: [pr, prtt, prts, prc, ε, π, πc, πк, p2p1]
    plain: [total]
suction_lift:
  measure: {dimensions: [length], example: 3 m, low: -1000, high: 5000}
  traits: [stated]
  headers:
    rank: 6
    words: [suction lift, pumping level, pumping water level, dynamic level, dynamic water level,
            depth to water, water depth below, динамический уровень, высота всасывания, nivel dinamico,
            niveau dynamique, livello dinamico, dinamik seviye, 动水位]
    unless: ["@error", "@nominal", max, допуст]
suction_velocity:
  measure: {dimensions: [velocity], example: 2 m/s, low: 0, high: 100}
  headers:
    rank: 7
    words: ["@inlet"]
    symbols: [vs, vin, v1, w1, c1]
    only_with_unit: true
discharge_velocity:
  measure: {dimensions: [velocity], example: 2 m/s, low: 0, high: 100}
  headers:
    rank: 8
    words: ["@outlet"]
    symbols: [vd, vout, v2, w2, c2]
    only_with_unit: true
velocity_head:
  measure: {dimensions: [length], example: 0.2 m, low: -100, high: 100}
  headers:
    rank: 4
    words: [velocity head, vel head, kinetic head, скоростной напор, geschwindigkeitshohe, altura cinetica,
            altura de velocidad, carga de velocidad, 速度头]
    unless: ["@error", "@inlet", "@outlet"]
gauge_height:
  measure: {dimensions: [length], example: 0.3 m, low: -100, high: 100}
  traits: [setting, of_the_bench]
  headers:
    rank: 5
    words: [elevation head, elevation diff, gauge height, gauge elevation, height diff,
            height between, расстояние между, разность высот, hohenunterschied, hohendifferenz, desnivel,
            denivel, dislivello, 高差, 位差]
    symbols: [δz, dz, deltaz, z2z1]
    unless: ["@error", "@inlet", "@outlet"]

# --- Power, and other results
shaft_power:
  measure: {dimensions: [power], example: 5 kW, low: 0}
  traits: [result, may_be_anothers, summed, nameplate]
  stands_for: [torque, brake_force, motor_power, voltage, current, efficiency, speed]
  headers:
    rank: 30
    sure: [pump power input, pump input power, motor shaft power, motor output power, en el eje,
           потребляемая мощность насоса, мощность на валу двигателя, 泵输入功率, 电机输出功率]
    words: [shaft, brake power, brake horsepower, bhp, mechanical power, на валу, мощность вала,
            wellenleistung, eje$, eixo, potencia mecanica, arbre, puissance mecanique, albero, asse$,
            na wale, mil guc, 轴功率]
    loose: [power, мощность, leistung, potencia, puissance, potenza, moc$, guc, 功率]
    symbols: [pshaft, psh, pmech, pwelle, nshaft, nв, nвал, рвал]
    loose_symbols: [n, p]
    plain: [total, required]
    unless: ["@nominal", "@error", "@hydraulic", "@electrical", input, потребл, 输入, pobier, pobor, giris, factor, coeff,
             apparent, reactive, speed, torque, "@per_stage"]
torque:
  measure: {dimensions: [torque], example: 20 N*m, low: 0}
  traits: [summed, may_stick]
  stands_for: [brake_force]
  headers:
    rank: 26
    words: [torque, moment, момент, drehmoment, par$, binario, conjugado, couple, coppia, tork,
            扭矩, 转矩, 力矩]
    symbols: [m, t, md, mt, τ, tau, м, мкр]
    unless: ["@nominal", "@error", "@tare", arm$, inertia]
brake_force:
  measure: {dimensions: [force, mass], example: 50 N, low: 0}
  traits: [summed, may_stick]
  headers:
    rank: 27
    words: [brake, force, load$, spring bal, усилие, сила$, "*kraft", fuerza, forca, forza, sila$, kuvvet, 制动力, 测力]
    symbols: [f]
    unless: ["@error", power, horsepower, axial, thrust, осев, тока]
motor_power:
  measure: {dimensions: [power], example: 5 kW, low: 0}
  traits: [summed, nameplate]
  companions: [motor_efficiency]
  stands_for: [voltage, current]
  headers:
    rank: 31
    words: ["@electrical"]
    loose: [input power, power input, потребл, leistungsaufnahme, consum, pobier, pobor, giris guc,
            输入功率]
    symbols: [pel, pelec, nel, nэл, nэ, рэл, nдв]
    plain: [total]
    unless: ["@nominal", "@error", "@hydraulic", shaft, вал, 轴, speed, torque, current, voltage]
efficiency:
  measure: {dimensions: [ratio], example: 70 %, low: 0, high: 1}
  traits: [result, several_kinds, nameplate]
  headers:
    rank: 34
    words: [кпд, к п д, "*wirkungsgrad", rendim, eficien, rendement, sprawnosc, verim, 效率]
    loose: [efficiency, eff$]
    symbols: [η, eta]
    plain: [total]
    unless: ["@nominal", "@error", "@electrical", overall, wire, агрегат, установк, volumetri, 容积,
             объемный кпд, кпд объемный, gesamt, global, 机组]
npsh:
  measure: {dimensions: [length], example: 5 m}
  traits: [result, nameplate]
  headers:
    rank: 3
    words: [npsh, кавитационный запас, 汽蚀余量]
    unless: ["@error", "@nominal", npshr, npsh r$, npsh3, npsh 3, requi, erf, допуст, критич, margin, 必需]

# --- Which curve, and when
speed:
  measure: {dimensions: [speed], example: 1450 rpm, low: 10, high: 500000}
  traits: [steady, shows_running, stated, of_the_bench, known_by_unit]
  headers:
    rank: 35
    words: [speed, rpm, rotation, revolution, частота вращ, оборот, скорость вращ, "*drehzahl",
            velocidad, rotacao, rotacion, revoluc, giro, giri$, velocita, vitesse, obrot,
            devir, hiz, 转速]
    symbols: [n, ω, omega]
    plain: [velocity]
    unless: ["@error", specific, быстроходн]
frequency:
  measure: {dimensions: [frequency], example: 50 Hz, low: 0.1, high: 10000}
  traits: [sets_curve, in_a_label, setting, shows_running, stated, known_by_unit]
  headers:
    rank: 11
    words: [freq, vfd, vsd, inverter, drive$, частота, frecuencia, czestotl, frekans, 频率]
    loose: [speed, "*drehzahl", velocidad, vitesse, скорость]
    symbols: [f, hz]
    unless: ["@nominal", vibr, sampl, pulse, meter$, flow, mains, grid, line$, supply, natural, вращ,
             rotat, вибр, сети, netz]
    only_with_unit: true
impeller_diameter:
  measure: {dimensions: [length], example: 100 mm, low: 0.001, high: 15}
  traits: [sets_curve, in_a_label, setting, stated]
  headers:
    rank: 9
    words: [impeller, trim, колес, laufrad, rodete, impulsor, rotor, roue$, girante, wirnik, cark, 叶轮]
    symbols: [d2, dimp]
    unless: ["@nominal", "@inlet", eye, width, clearance, ширин, speed]
    only_with_unit: true
blade_angle:
  measure: {dimensions: [angle], example: 2 deg, low: -90, high: 90}
  traits: [sets_curve, in_a_label, setting, stated]
  headers:
    rank: 10
    words: [blade, pitch, vane, лопаст, угол установки, schaufel, alabe, pale$, pales$, lopat, kanat, 叶片]
    unless: [guide, направл]
time:
  measure: {dimensions: [time], example: 0 s}
  traits: [nameplate]
  headers:
    rank: 25
    words: [time, elapsed, date$, время, zeit, uhrzeit, tiempo, tempo$, hora$, temps$, heure$, czas$,
            zaman, sure$, 时间]
    symbols: [t, τ, δt, datetime, xvalue, millis, sample, scan]

# --- Conditions
temperature:
  measure: {dimensions: [temperature], example: 20 degC, low: -200, high: 700}
  traits: [condition, stated, of_the_bench, on_the_form]
  headers:
    rank: 36
    words: [temp$, "*temperat", температ, sicakl, 温度, 水温]
    symbols: [t, tw, t1, t2, θ, т]
    unless: ["@error", "@air", "@parts"]
suction_temperature:
  measure: {dimensions: [temperature], example: 20 degC, low: -200, high: 700}
  traits: [condition]
discharge_temperature:
  measure: {dimensions: [temperature], example: 20 degC, low: -200, high: 700}
  traits: [condition]
wet_bulb:
  measure: {dimensions: [temperature], example: 15 degC, low: -50, high: 100}
  traits: [condition, stated]
  headers:
    rank: 35
    words: [wet bulb, wb$, twb$, мокрый терм, мокрого терм, влажного терм, feuchtkugel, bulbo humedo,
            bulbo umido, bulbe humide, 湿球]
density:
  measure: {dimensions: [density], example: 998 kg/m3, low: 0.01, high: 20000}
  traits: [condition, stated, of_the_bench, on_the_form]
  headers:
    rank: 37
    words: [densi, плотност, "*dichte", massa especifica, masse volumique, gestosc, yogunluk, 密度]
    symbols: [ρ, rho]
    unless: ["@nominal", "@air"]
barometric_pressure:
  measure: {dimensions: [pressure, absolute_pressure], example: 101.3 kPa, low: 40000, high: 130000}
  traits: [condition, stated, on_the_form]
  headers:
    rank: 1
    words: [baro, atm press, atmosph, atmosf, ambient pressure, барометр, атмосфер, luftdruck, umgebungsdruck,
            大气压]
    symbols: [patm, pbaro, pamb, ратм]
viscosity:
  measure: {dimensions: [kinematic_viscosity, dynamic_viscosity],
            example: 120 cSt, low: 1.0e-08, high: 1000}
  traits: [condition, in_a_label, stated, known_by_unit]
  headers:
    rank: 12
    words: [visco, visko, вязкост, lepkosc, 粘度, 黏度]
    symbols: [ν, μ, nu, mu]
    unless: ["@nominal", "@error", "@air"]
humidity:
  measure: {dimensions: [ratio], example: 50 %, low: 0, high: 1}
  traits: [condition, nameplate]
  headers:
    rank: 17
    words: [humid, rh$, влажност, "*feuchte", "*feuchtigkeit", humedad, umidade, umidita, wilgotn,
            nem$, 湿度]
    unless: ["@error", "@outlet", absolu, specific, ratio]

# --- The motor
motor_efficiency:
  measure: {dimensions: [ratio], example: 90 %, low: 0.01, high: 1}
  traits: [stated, of_the_bench, on_the_form]
  headers:
    rank: 29
    words: [motor eff, mot eff, кпд дв$, кпд эд$, кпд двигат, кпд электродвигат, motorwirkungsgrad, rendimiento motor,
            rendimiento del motor, rendimento do motor, rendement moteur, rendimento motore,
            sprawnosc silnika, motor verim, 电机效率]
    symbols: [ηmotor, etamotor, ηдв]
voltage:
  measure: {dimensions: [voltage], example: 400 V, low: 1, high: 50000}
  traits: [steady, stated, on_the_form]
  headers:
    rank: 32
    words: [volt, напряжен, spannung, tension, tensao, napiecie, gerilim, 电压]
    symbols: [u, v]
    unless: [phase voltage, phase to neutral, фазное, strangspannung, de fase, 相电压]
current:
  measure: {dimensions: [current], example: 10 A, low: 0}
  traits: [nameplate]
  companions: [motor_efficiency, power_factor]
  headers:
    rank: 33
    words: [current, amp, ток$, тока$, strom$, motorstrom, stromstarke, stromaufnahme, corriente,
            intensi, corrente, courant, prad, akim, 电流]
    symbols: [i, i1, i2, i3]
power_factor:
  measure: {dimensions: [ratio], example: "0.87", low: 0.01, high: 1}
  traits: [stated, on_the_form]
  headers:
    rank: 28
    words: [power factor, cos$, cosφ, cosphi, коэффициент мощности, leistungsfaktor,
            factor de potencia, fator de potencia, facteur de puissance, fattore di potenza,
            wspolczynnik mocy, guc faktor, 功率因数]
    symbols: [pf, fp]

# --- Monitored
npsh_required:
  measure: {dimensions: [length], example: 3 m}
  monitored: {column: npsh_required_m, si: m, shown: {m: 1, ft: 0.3048}}
  headers:
    words: [npshr, npsh r$, npsh req, required npsh, npsh erf, npsh3, npsh 3,
            допустимый кавитационный, 必需汽蚀余量]
    unless: ["@nominal", "@error", margin]
    only_with_unit: true
bearing_temperature:
  measure: {dimensions: [temperature], example: 65 degC}
  monitored: {column: bearing_temperature_c, si: degC, shown: {degC: 1, degF: 0.5555555555555556}}
  headers:
    rank: 34
    words: [bearing, brg$, подш, "*lager", palier, roulement, cuscinett, lozysk, yatak, rulman,
            rodamiento, cojinete, mancal, rolamento, 轴承]
    unless: ["@nominal", "@error", limit, допуст, grenz, rise, motor, двигат, oil$, масл,
             water, cool, flush, вод, охлажд, "*wasser", "*kuhl", "*tank", "*behalter", "*raum", lagerung,
             ambient, room, air$, окруж, возд, umgebung]
    doubtful: [nde$]
    only_with_unit: true
vibration:
  measure: {dimensions: [vibration], example: 2.8 mm/s}
  monitored: {column: vibration_m_s, si: m/s, shown: {mm/s: 0.001, in/s: 0.0254}}
  headers:
    words: [vibr, vib$, вибр, "*schwing", drgan, titresim, 振动]
    unless: ["@nominal", "@error", limit, max, допуст, grenz, peak, pk$]
    doubtful: [max, peak, pk$]
    only_with_unit: true
