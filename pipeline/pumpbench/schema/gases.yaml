# The gases that are known by name: the molar mass in g/mol, γ of the ideal gas at 15 °C, and other
# names. The figures are those of the library `chemicals`, whose tables are too slow to load for each
# file. A test holds them to it.
air: [28.965, 1.4, воздух, luft, aire, aria, powietrze, hava, 空气]
nitrogen: [28.013, 1.4, n2, азот, stickstoff, nitrogeno, nitrogenio, azote, azoto, azot, 氮气]
oxygen: [31.999, 1.396, o2, кислород, sauerstoff, oxigeno, oxigenio, oxygene, ossigeno, tlen, 氧气]
argon: [39.948, 1.667, аргон, argonio, 氩气]
helium: [4.003, 1.667, гелий, helio, elio, 氦气]
neon: [20.18, 1.667, неон]
hydrogen: [2.016, 1.408, h2, водород, wasserstoff, hidrogeno, hidrogenio, hydrogene, idrogeno,
  wodor, 氢气]
carbon dioxide: [44.01, 1.294, co2, углекислый газ, диоксид углерода, kohlendioxid, dioxido de
  carbono, dioxyde de carbone, 二氧化碳]
carbon monoxide: [28.01, 1.402, угарный газ, kohlenmonoxid, 一氧化碳]
methane: [16.042, 1.307, ch4, метан, methan, metano, metan, 甲烷]
ethane: [30.069, 1.193, c2h6, этан, ethan, etano, 乙烷]
propane: [44.096, 1.131, c3h8, пропан, propan, propano, 丙烷]
butane: [58.122, 1.094, c4h10, бутан, butan, butano, 丁烷]
ethylene: [28.053, 1.246, c2h4, этилен, ethylen, etileno, 乙烯]
propylene: [42.08, 1.152, c3h6, пропилен, propylen, propileno, 丙烯]
ammonia: [17.031, 1.307, nh3, аммиак, ammoniak, amoniaco, ammoniac, 氨气]
