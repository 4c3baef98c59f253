# What labs call things, one entry for each language. A bar parts the usual alternatives.
# Dutch stands for the languages that the manual does not promise.
languages: [English, German, French, Spanish, Russian, Polish, Chinese, Dutch, symbols]
code_pages: [cp1252, cp1252, cp1252, cp1252, cp1251, cp1250, gbk, cp1252, cp1252]

# Each quantity's family of units, and then its names.
quantities:
  flow: [flow, Flow|Flow rate|Capacity, Volumenstrom|Förderstrom, Débit, Caudal, Подача|Расход,
    Wydajność|Przepływ, 流量, Debiet, Q]
  gas_flow: [gas flow, Volume flow|Flow rate, Volumenstrom, Débit volumique, Caudal,
    Производительность|Расход, Wydajność, 流量, Debiet, Q|qv]
  mass_flow: [mass flow, Mass flow, Massenstrom, Débit massique, Caudal másico, Массовый расход,
    Strumień masy, 质量流量, Massastroom, qm]
  corrected_flow: [mass flow, Corrected mass flow|Corrected flow, Korrigierter Massenstrom,
    Débit corrigé, Caudal corregido, Приведённый расход, Przepływ zredukowany, 折合流量,
    Gecorrigeerde massastroom, qm corr]
  head: [head, Head|Total head|TDH, Förderhöhe, Hauteur manométrique|HMT, Altura manométrica,
    Напор, Wysokość podnoszenia, 扬程, Opvoerhoogte, H]
  suction_pressure: &inlet [pressure, Suction pressure|Inlet pressure, Saugdruck|Eintrittsdruck,
    Pression d'aspiration, Presión de aspiración|Presión de succión, Давление на входе,
    Ciśnienie ssania, 进口压力, Zuigdruk, p1|p in]
  discharge_pressure: &outlet [pressure, Discharge pressure|Outlet pressure|Delivery pressure,
    Austrittsdruck, Pression de refoulement, Presión de descarga|Presión de impulsión,
    Давление на выходе|Давление нагнетания, Ciśnienie tłoczenia, 出口压力, Persdruk, p2|p out]
  suction_absolute: *inlet
  discharge_absolute: *outlet
  suction_vacuum: [vacuum, Suction vacuum|Vacuum, Unterdruck, Dépression, Vacío, Вакуум,
    Podciśnienie, 真空度, Onderdruk, p vac]
  differential_pressure: [pressure, Differential pressure|Pressure rise, Differenzdruck,
    Pression différentielle, Presión diferencial, Перепад давления, Różnica ciśnień, 压差,
    Drukverschil, Δp|dP]
  total_pressure: [draught, Total pressure|Fan total pressure, Totaldruck, Pression totale,
    Presión total, Полное давление, Ciśnienie całkowite, 全压, Totale druk, pt]
  static_pressure: [draught, Static pressure|Fan static pressure, Statischer Druck,
    Pression statique, Presión estática, Статическое давление, Ciśnienie statyczne, 静压,
    Statische druk, p st]
  velocity_pressure: [draught, Velocity pressure|Dynamic pressure, Dynamischer Druck,
    Pression dynamique, Presión dinámica, Динамическое давление, Ciśnienie dynamiczne, 动压,
    Dynamische druk, p dyn]
  pressure_ratio: [none, Pressure ratio, Druckverhältnis, Rapport de pression,
    Relación de presiones, Степень повышения давления, Spręż, 压比, Drukverhouding, PR]
  shaft_power: [power, Shaft power|Brake power, Wellenleistung, Puissance à l'arbre,
    Potencia en el eje, Мощность на валу, Moc na wale, 轴功率, Asvermogen, P|N]
  motor_power: [power, Motor input power|Electrical power, Elektrische Leistung,
    Puissance électrique, Potencia eléctrica, Электрическая мощность, Moc elektryczna,
    电机输入功率, Elektrisch vermogen, Pel]
  torque: [torque, Torque|Shaft torque, Drehmoment, Couple, Par, Крутящий момент,
    Moment obrotowy, 扭矩, Koppel, M]
  efficiency: [share, Efficiency, Wirkungsgrad, Rendement, Rendimiento, КПД, Sprawność, 效率,
    Rendement, η|eta]
  static_efficiency: [share, Static efficiency, Statischer Wirkungsgrad, Rendement statique,
    Rendimiento estático, Статический КПД, Sprawność statyczna, 静压效率, Statisch rendement, η st]
  polytropic_efficiency: [share, Polytropic efficiency, Polytroper Wirkungsgrad,
    Rendement polytropique, Rendimiento politrópico, Политропный КПД, Sprawność politropowa,
    多变效率, Polytroop rendement, η pol]
  speed: [speed, Speed|Shaft speed, Drehzahl, Vitesse de rotation, Velocidad de giro,
    Частота вращения|Обороты, Prędkość obrotowa, 转速, Toerental, n]
  frequency: [frequency, Frequency|Drive frequency, Frequenz, Fréquence, Frecuencia, Частота тока,
    Częstotliwość, 频率, Frequentie, f]
  temperature: [temperature, Temperature|Fluid temperature, Temperatur|Medientemperatur,
    Température, Temperatura, Температура, Temperatura, 温度|介质温度, Temperatuur, T]
  suction_temperature: [temperature, Inlet temperature|Suction temperature, Eintrittstemperatur,
    Température d'entrée, Temperatura de entrada, Температура на входе, Temperatura na wlocie,
    进口温度, Inlaattemperatuur, T1|T in]
  discharge_temperature: [temperature, Outlet temperature|Discharge temperature,
    Austrittstemperatur, Température de sortie, Temperatura de salida, Температура на выходе,
    Temperatura na wylocie, 出口温度, Uitlaattemperatuur, T2|T out]
  density: [density, Density, Dichte, Masse volumique, Densidad, Плотность, Gęstość, 密度,
    Dichtheid, Density]
  impeller_diameter: [diameter, Impeller diameter, Laufraddurchmesser, Diamètre de roue,
    Diámetro del impulsor, Диаметр колеса, Średnica wirnika, 叶轮直径, Waaierdiameter, D2]
  serial: [none, Serial no|Serial number, Seriennummer, Numéro de série, Número de serie,
    Заводской номер, Numer seryjny, 出厂编号, Serienummer, S/N]
  stroke: [share, Stroke|Swash setting, Hub, Course, Carrera, Ход, Skok, 行程, Slag, Stroke]
  gas: [none, Gas|Test gas, Gas|Medium, Gaz, Gas, Газ, Gaz, 气体, Gas, Gas]
  rated_speed: [speed, Rated speed|Nameplate speed, Nenndrehzahl, Vitesse nominale,
    Velocidad nominal, Номинальная частота вращения, Prędkość znamionowa, 额定转速,
    Nominaal toerental, n nom]
  rated_power: [power, Rated power|Nameplate power, Nennleistung, Puissance nominale,
    Potencia nominal, Номинальная мощность, Moc znamionowa, 额定功率, Nominaal vermogen, P nom]
  flow_share: [share, Per cent of rated flow|Flow of maximum, Anteil am Nennvolumenstrom,
    Débit relatif, Caudal relativo, Подача от номинальной, Wydajność względna, 流量百分比,
    Relatief debiet, Q/Qn]
  room_temperature: [temperature, Room temperature|Ambient temperature, Raumtemperatur,
    Température ambiante, Temperatura ambiente, Температура воздуха, Temperatura otoczenia,
    环境温度, Omgevingstemperatuur, T amb]
  bearing_temperature: [temperature, Bearing temperature, Lagertemperatur, Température du palier,
    Temperatura del cojinete, Температура подшипника, Temperatura łożyska, 轴承温度,
    Lagertemperatuur, T brg]
  noise: [noise, Noise, Schallpegel, Bruit, Ruido, Шум, Hałas, 噪声, Geluid, LpA]
  number: [none, No.|Point|Reading, Nr.|Messpunkt, N°, Punto, №, Lp., 序号, Nr., No.]
  remark: [none, Remarks|Notes, Bemerkung, Remarques, Observaciones, Примечание, Uwagi, 备注,
    Opmerking, Notes]

texts:
  title: [Performance test, Prüfprotokoll, Essai de performance, Ensayo de funcionamiento,
    Протокол испытаний, Protokół z badań, 性能试验记录, Testrapport, Bench 2]
  steady: [steady, stabil, stable, estable, норма, stabilnie, 正常, stabiel, ok]
  pipe_loss: [Loss in the pipework, Rohrleitungsverlust, Pertes de la conduite,
    Pérdidas en la tubería, Потери в трубопроводе, Straty w rurociągu, 管路损失, Leidingverlies,
    Pipe loss]
  methane: [methane|CH4, Methan, méthane, metano, метан, metan, 甲烷, methaan, CH4]
  nitrogen: [nitrogen|N2, Stickstoff, azote, nitrógeno, азот, azot, 氮气, stikstof, N2]
  argon: [argon, Argon, argon, argón, аргон, argon, 氩气, argon, Ar]
  carbon dioxide: [carbon dioxide|CO2, Kohlendioxid, CO2, CO2, углекислый газ, CO2, 二氧化碳, CO2,
    CO2]

# Each unit as a facts file has it: its size in SI, its spellings, and its Russian spelling.
# A unit with no Russian spelling is American. Speeds are in rpm and temperatures in °C throughout.
units:
  flow:
    m3/h: [2.7777778e-4, m3/h|m³/h, м³/ч|м3/ч]
    m3/s: [1, m3/s|m³/s, м³/с]
    L/s: [1.0e-3, L/s|l/s, л/с]
    L/min: [1.6666667e-5, L/min|l/min, л/мин]
    gpm: [6.3090196e-5, gpm|GPM|US gpm]
  gas flow:
    m3/h: [2.7777778e-4, m3/h|m³/h, м³/ч|м3/ч]
    m3/min: [1.6666667e-2, m3/min|m³/min, м³/мин]
    m3/s: [1, m3/s|m³/s, м³/с]
    cfm: [4.7194744e-4, cfm|CFM]
  mass flow: {kg/s: [1, kg/s, кг/с], kg/h: [2.7777778e-4, kg/h, кг/ч], lb/s: [0.45359237, lb/s]}
  head: {m: [1, m, м], ft: [0.3048, ft|feet]}
  pressure:
    kPa: [1.0e+3, kPa, кПа]
    bar: [1.0e+5, bar|barg, бар]
    MPa: [1.0e+6, MPa, МПа]
    kgf/cm2: [98066.5, kgf/cm2|kg/cm², кгс/см²]
    psi: [6894.757, psi|psig|PSI]
  absolute:
    kPa abs: [1.0e+3, kPa abs, кПа абс.]
    bara: [1.0e+5, bara|bar abs|bar(a), бар абс.]
    psia: [6894.757, psia]
  vacuum: {kPa: [1.0e+3, kPa, кПа], mmHg: [133.3224, mmHg, мм рт. ст.], inHg: [3386.389, inHg]}
  draught: {Pa: [1, Pa, Па], mmH2O: [9.80665, mmH2O, мм вод. ст.], inH2O: [249.0889, inH2O|in. wg]}
  power: {kW: [1.0e+3, kW, кВт], W: [1, W, Вт], hp: [745.6999, hp|HP]}
  torque: {N*m: [1, Nm|N·m|N.m, Н·м], lbf*ft: [1.355818, lbf·ft|ft-lb]}
  speed: {rpm: [1, rpm|1/min|min-1|r/min, об/мин]}
  temperature: {degC: [1, °C|degC, °C], degF: [0.5555556, °F|degF]}
  share: {"%": [0.01, "%", "%"]}
  frequency: {Hz: [1, Hz, Гц]}
  density: {kg/m3: [1, kg/m3|kg/m³, кг/м³]}
  diameter: {mm: [1.0e-3, mm, мм], in: [0.0254, in|inch]}
  noise: {dB: [1, dB|dB(A), дБ]}
  none: {"": [1, "", ""]}
