# How labs spell units: a dimension, then a pint expression, then its spellings.
# Case, spaces, dots, "·", "*", "^" and raised digits make no difference.
# Flows, densities and torques are put together from the parts below.

length:
  m: [m, meter, meters, metre, metres, mètre, mètres, metro, metros, metri, metry, м, метр, метры,
      метров, 米, mcl, mlc, m of liquid]
  mm: [mm, millimetre, millimetres, millimeter, millimeters, мм, 毫米]
  cm: [cm, centimetre, centimetres, centimeter, centimeters, см, 厘米]
  inch: [in, inch, inches, '"', zoll, pulg, pol]
  foot: [ft, foot, feet, pies, ft lbf/lb, ft lbf/lbm]
  kJ/kg/g_0: [kj/kg, кдж/кг]  # a compressor's head
  J/kg/g_0: [j/kg, nm/kg, дж/кг]
area:
  m**2: [m2, sq m, м2]
  cm**2: [cm2, см2]
  mm**2: [mm2, мм2]
  inch**2: [in2, sq in]
  foot**2: [ft2, sq ft]
volume:
  inch**3: [in3, cu in]
  m**3: [m3, cbm, cu m, mc, cubic metre, cubic metres, cubic meter, cubic meters, kubikmeter,
         metros cubicos, metros cúbicos, mètres cubes, metri cubi, kl, м3, куб м, кубометров, 立方米]
  liter: [l, lt, ltr, lit, liter, liters, litre, litres, litro, litros, litri, dm3, л, литров, дм3, 升]
  milliliter: [ml, millilitre, millilitres, milliliter, milliliters, cm3, cc, мл, см3, 毫升]
  megaliter: [megalitre, megalitres, megaliter, megaliters]
  gallon: [gal, gals, us gal, gallon, gallons, us gallon, us gallons]
  imperial_gallon: [imp gal, uk gal, imperial gallon, imperial gallons, uk gallons, imp gallons]
  1e6*gallon: [mgal, million gallons]
  foot**3: [ft3, cu ft, cubic foot, cubic feet]
  oil_barrel: [bbl, barrel, barrels]
mass:
  kg: [kg, kilogram, kilograms, кг, 千克, 公斤]
  gram: [g, gram, grams, г, 克]
  tonne: [t, tonne, tonnes, т, 吨]
  pound: [lb, lbs, lbm, pound, pounds]
time:
  s: [s, sec, secs, second, seconds, seconde, secondo, segundo, sekunde, seg, sek, sn, с, сек,
      секунду, 秒, "min:s", "min:sec", "mm:ss", "m:ss", "h:mm:ss", "hh:mm:ss", "мин:с"]
  ms: [ms, мс]
  minute: [min, mins, minute, minutes, minuto, mn, dk, dak, мин, минуту, 分, 分钟]
  hour: [h, hr, hour, hours, hora, heure, ora, std, stunde, godz, sa, saat, ч, час, 时, 小时]
  day: [d, day, dia, día, j, jour, gün, сут, сутки, 天]
force:
  N: [n, newton, newtons, н, 牛]
  daN: [dan]
  kN: [kn, кн]
  kgf: [kgf, kp, кгс]
  lbf: [lbf]
volume_flow:
  liter/s: [lps, ls]
  liter/minute: [lpm, lmin, l/m]
  liter/hour: [lph, lh]
  m**3/hour: [m3h, cmh, м3ч]
  m**3/minute: [cmm, m3min]
  m**3/s: [m3s, cumec, cumecs]
  gallon/minute: [gpm, usgpm]
  gallon/hour: [gph]
  imperial_gallon/minute: [igpm, imp gpm, uk gpm]
  1e6*gallon/day: [mgd]
  megaliter/day: [mld]
  foot**3/s: [cfs]
  foot**3/minute: [cfm, acfm, icfm]
  1000*foot**3/minute: [kcfm]
  oil_barrel/day: [bpd, bfpd]
  oil_barrel/minute: [bpm]
  oil_barrel/hour: [bph]
# Of a gas, at one atmosphere and a temperature that the facts must give.
standard_flow:
  m**3/hour: [nm3/h, nm3/hr, sm3/h, нм3/ч, m3/h i n]
  m**3/minute: [nm3/min, sm3/min, нм3/мин]
  liter/minute: [nl/min, slpm, нл/мин]
  foot**3/minute: [scfm]
pressure:
  Pa: [pa, pascal, pascals, n/m2, па, н/м2, 帕]
  daPa: [dapa, дапа]
  hPa: [hpa, гпа]
  kPa: [kpa, kilopascal, kilopascals, kn/m2, кпа, 千帕]
  MPa: [mpa, megapascal, megapascals, n/mm2, мпа, 兆帕]
  bar: [bar, bars, бар]
  mbar: [mbar, millibar, millibars, мбар]
  psi: [psi, lbf/in2, lb/in2, lb/sq in, pounds per square inch]
  atm: [atm, атм]
  kgf/cm**2: [kgf/cm2, kg/cm2, kp/cm2, at, кгс/см2, кг/см2, ат, ати]
  kgf/m**2: [kgf/m2, кгс/м2]
  mmHg: [mmhg, torr, mm of hg, mm of mercury, millimetres of mercury, millimeters of mercury,
         мм рт ст, 毫米汞柱]
  cmHg: [cmhg, см рт ст]
  inHg: [inhg, '"hg', in of hg, inches hg, inches of hg, inches of mercury, in of mercury, polhg]
# A pressure on a gauge, but a plain height where the column is a head.
water_column:
  m: [mh2o, maq, mwk, mwc, mwg, mws, mca, mcda, mce, m water, m of water, metres of water, meters of water,
      mss, m sł wody, м вод ст, м в ст, 米水柱]
  cm: [cmh2o, cmwc, cmca, см вод ст]
  mm: [mmh2o, mmaq, mmwk, mmwc, mmwg, mmws, mmca, mmcda, mmce, mmss, мм вод ст, мм в ст, 毫米水柱]
  inch: [inh2o, inaq, pulg ca, inwc, inwg, iwg, iwc, '"wg', '"wc', '"h2o', in water, in of water, inches of water]
  foot: [fth2o, ftwc, ft water, ft of water, feet of water]
absolute_pressure:
  kgf/cm**2: [ata, ата]
torque:
  kgf*m: [kgm, кгм]
  kgf*cm: [kgcm]
  lbf*foot: [lbft, ftlb, ftlbs, ftlbf, foot pounds, pound feet]
  lbf*inch: [lbin, inlb, inlbs, inlbf, inch pounds, pound inches]
  force_ounce*inch: [ozin, ozfin]
power:
  W: [w, watt, watts, вт, 瓦]
  kW: [kw, kilowatt, kilowatts, квт, 千瓦]
  hp: [hp, bhp, horsepower]
  metric_horsepower: [cv, ps, ch, bg, л с]
speed:
  rpm: [rpm, r/min, rev/min, revs/min, 1/min, /min, u/min, upm, rot/min, tr/min, об/мин, 1/мин,
        /мин, 转/分, 转/分钟, 转每分, revolutions per minute, tours par minute, tr/mn, giri/min, g/min,
        giri al minuto, obr/min, omw/min, d/dk, d/d, d/dak, dev/dk, dev/dak, оборотов в минуту]
  1000*rpm: [krpm]
  revolution/s: [rps, r/s, rev/s, u/s, 1/s, /s, об/с, 1/с, /с]
  radian/s: [rad/s, рад/с]
frequency:
  Hz: [hz, hertz, гц, 赫兹]
angle:
  degree: [°, deg, degree, degrees, grad, grados, graus, degrés, gradi, градусы, 度]
velocity:
  m/s: [m/s, m/sec, metres per second, meters per second, м/с, 米/秒]
  foot/s: [ft/s, ft/sec, fps, feet per second]
vibration:
  mm/s: [mm/s, mm/sec, mm/s rms, мм/с, 毫米/秒]
  inch/s: [ips]  # and those under `exact`, since "in s" is how a time is given

kinematic_viscosity:
  mm**2/s: [cst, centistokes, mm2/s, сст, мм2/с]
  m**2/s: [m2/s, м2/с]
dynamic_viscosity:
  mPa*s: [cp, cps, centipoise, mpas, сп, спз, мпас]
  Pa*s: [pas, пас]
temperature:
  degC: [°c, c, degc, oc, celsius, degrees celsius, degrees c, grad c, °с, град, 摄氏度]
  degF: [°f, f, degf, fahrenheit, degrees fahrenheit, degrees f]
  K: [k, kelvin, к]
voltage:
  V: [v, vdc, volt, volts, в, 伏]
  kV: [kv, кв]
current:
  A: [a, adc, amp, amps, ampere, amperes, а, 安]
  mA: [ma, ма]
resistance:
  s**2/m**5: [s2/m5, с2/м5]
  hour**2/m**5: [h2/m5, ч2/м5]
  foot/(gallon/minute)**2: [ft/gpm2]
drawdown:
  s/m**2: [s/m2, m/(m3/s), с/м2]
  hour/m**2: [h/m2, m/(m3/h), ч/м2]
  m/(liter/s): [m/(l/s)]
  foot/(gallon/minute): [ft/gpm]
displacement:
  cm**3: [cm3/rev, cc/rev, ml/rev, cm3/r, cc/r, ml/r, cm3/u, см3/об]
  liter: [l/rev, л/об]
  inch**3: [in3/rev, cu in/rev, cipr]
molar_mass:
  g/mol: [g/mol, kg/kmol, г/моль, кг/кмоль]
ratio:
  percent: ['%', '% rh', percent, per cent, pct]
  dimensionless: ['-', '1', fraction, доли, доли ед, о е]

# Spellings that only their case or their signs tell from others.
exact:
  bar rel: [pressure, bar]  # and no barrel
  bar rel.: [pressure, bar]
  in/s: [vibration, inch/s]
  in/sec: [vibration, inch/s]
  mW: [power, mW]
  MW: [power, MW]
  мВт: [power, mW]
  МВт: [power, MW]
  mNm: [torque, mN*m]
  mN·m: [torque, mN*m]
  mN*m: [torque, mN*m]
  mN.m: [torque, mN*m]
  мН·м: [torque, mN*m]

# What may follow a pressure unit, and what that makes it.
marks:
  absolute_pressure: [a, abs, absolute, absolut, absolu, ass, абс, 绝压]
  pressure: [g, gauge, gage, rel, e, ü, man, eff, изб, 表压]
  vacuum: [v, vac, vacuum, вак]

# What the page's forms offer: the usual metric unit first, and the usual US one last.
offered:
  length: [m, mm, cm, in, ft]
  area: [m2, ft2]
  volume_flow: [m3/h, L/s, L/min, L/h, m3/s, m3/min, m3/day, cfm, gpm]
  mass_flow: [kg/s, kg/h, t/h]
  pressure: [kPa, Pa, MPa, bar, mbar, kgf/cm2, mmHg, mH2O, mmH2O, inHg, inH2O, psi]
  absolute_pressure: [kPa(a), MPa(a), bar(a), psi(a)]
  power: [kW, W, hp]
  speed: [rpm]
  torque: [N*m, kgf*m, lbf*in, lbf*ft]
  force: [N, kgf, lbf]
  mass: [kg, lb]
  volume: [L, m3, gal]
  time: [s, min]
  velocity: [m/s, ft/s]
  vibration: [mm/s, in/s]
  temperature: [degC, K, degF]
  density: [kg/m3, lb/ft3]
  kinematic_viscosity: [cSt]
  dynamic_viscosity: [cP]
  voltage: [V]
  current: [A]
  frequency: [Hz]
  angle: [deg]
  ratio: ["%"]
