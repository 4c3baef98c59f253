# The units that are tried for a column that has none, by its role's first dimension or by the role.
# Each is under how rare it is, as −ln of its share of files. These are judgements, and only rank.
volume_flow:
  0: [m3/h]
  0.7: [L/s, L/min, gpm]
  1.5: [m3/s]
  2.5: [L/h, m3/min, m3/day, kg/s, kg/h]
  9: [cfm]
pressure:
  0: [bar, kPa]
  0.5: [psi]
  1.3: [MPa, Pa, kgf/cm2, mH2O]
  2: [mbar, mmHg, inHg, ft]
  3: [mmH2O, inH2O, kPa(a), bar(a), psi(a)]
suction_vacuum:
  0: [kPa, bar]
  0.7: [mmHg, inHg]
  1.3: [MPa, kgf/cm2, mH2O, mbar]
  2: [psi, ft, Pa, mmH2O]
head:
  0: [m]
  0.7: [ft]
  2.5: [bar, kPa, psi]
  4: [mm]
length: {0: [m, mm], 0.7: [ft, in]}
power: {0: [kW], 0.7: [W, hp]}
torque: {0: [N*m], 1: [lbf*ft], 1.5: [lbf*in, kgf*m], 9: [mN*m, N*cm, daN*m, kN*m]}
force: {0: [N], 0.7: [kgf, lbf]}
speed: {0: [rpm], 3: [rad/s, rev/s]}
volume: {0: [L], 1: [m3, gal, kg]}
time: {0: [s], 2: [min]}
temperature: {0: [degC], 0.7: [degF], 2: [K]}
density: {0: [kg/m3], 1: [g/cm3, lb/ft3]}
kinematic_viscosity: {0: [cSt, cP], 2: [m2/s, Pa*s]}
velocity: {0: [m/s], 0.7: [ft/s]}
current: {0: [A], 3: [mA]}
voltage: {0: [V], 3: [kV]}
ratio: {0: ["%"]}
frequency: {0: [Hz]}
angle: {0: [deg]}

# On a gas's bench these are as common as any.
on_a_gas: [m3/s, cfm, kg/s, m3/min, Pa, mmH2O, inH2O, mbar, kPa(a), bar(a)]
# A lab seldom mixes these with the others.
customary: [gpm, cfm, psi, psi(a), inHg, inH2O, ft, in, hp, lbf*ft, lbf*in, lbf, gal, degF, lb/ft3, ft/s]
