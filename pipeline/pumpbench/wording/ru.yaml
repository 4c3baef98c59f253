# Every sentence, in Russian. The top of en.yaml explains the braces.

# --- Joints
sentences: "{sentences:sentences}"
list: "{items}"
list.and: "{first} и {last}"
list.or: "{first} или {last}"
quoted: «{text}»
span: от {low} до {high}
amount: "{*}"
amount.missing: не указано
at-least: не менее {amount}
at-most: не более {amount}
placed: "{place}: {message}"
place.line: строка {line}
place.lines: строки {lines}
many-rows:
  one: "Это замечание относится к {count} строке. В строке {line}: {first}"
  other: "Это замечание относится к {count} строкам. В строке {line}: {first}"
yes: да
no: нет
none: нет
capital: "{words!c}"
numbers: "{numbers:clauses}"
at-speed: " при {speed}"
clauses: "{items:clauses}"

# --- The certificate. Under `told.` are findings in a customer's words
certificate.draft:
  other: >-
    У лаборатории остаются нерешённые вопросы по этому испытанию (их {count}); результаты могут
    измениться.
certificate.results: Характеристики
certificate.curves: >-
  При {speed} и номинальной плотности. Доверительная полоса содержит истинную кривую с вероятностью
  95 %.
certificate.universal: >-
  Универсальная характеристика. Маркеры — опытные точки; между испытанными частотами вращения КПД
  получен интерполяцией.
certificate.lines: Точка обозначена номером её строки в записи показаний.
certificate.other: Прочие результаты
certificate.instruments: Средства измерений
certificate.terms: Исключённые точки и допущения
certificate.standard: Стандарт
certificate.tested-at: Частота вращения в опыте
certificate.test-liquid: Жидкость в опыте
certificate.rated-speed: Номин. частота вращения
certificate.rated-liquid: Рабочая жидкость
certificate.water: вода
certificate.some-points: >-
  Показана выборка точек: {count} из {total}; все точки приведены в отчёте лаборатории.
certificate.at: "{npsh_m} при {flow_m3_s}"
certificate.scope: >-
  Результаты относятся к испытанному насосу. Полные данные приведены в отчёте лаборатории.
certificate.on-water: Приведение к номинальным условиям выполнено без поправки на вязкость.
certificate.not-issued: Не выдан
certificate.working-copy: "Рабочая копия. Выданный протокол: {number}"
certificate.differs: Не выдан. Не совпадает с протоколом {number}
disclosed.none: Исключённых точек нет.
disclosed.head:
  other: "Напор не согласуется с остальными данными и не входит в аппроксимацию; строки: {lines}."
disclosed.power:
  other: >-
    Мощность не согласуется с остальными данными и не входит в аппроксимацию; строки: {lines}.
disclosed.all:
  other: "Строки, не согласующиеся с остальными и исключённые из аппроксимации: {lines}."
disclosed.by-lab:
  other: "Лабораторией исключены строки: {lines}."
disclosed.kept:
  other: "Строки, оставленные лабораторией независимо от результатов проверок: {lines}."
disclosed.run-out:
  other: "Точки срыва напора показаны, но в аппроксимацию не входят; строки: {lines}."
disclosed.repeated:
  other: "Строки, в точности повторяющие другие и учтённые один раз: {lines}."
disclosed.polynomial: >-
  Заключение дано по многочлену, заданному договором; он построен с учётом и этих точек.
disclosed.reason: "Причина для строки {line}: «{reason}»."
told.default-density: Расчёт выполнен для воды при {temperature_c}; температура не регистрировалась.
told.no-pipe-bores: Скоростной напор не учитывается, как при одинаковых трубах на входе и выходе.
told.no-pipe-bores.well: Скоростной напор не учитывается.
told.gauge-height: Принято, что приборы на входе и выходе стоят на одной высоте.
told.default-barometer: Атмосферное давление принято равным {pressure_pa}.
told.default-vapour-pressure: Кавитационный запас рассчитан по давлению паров воды.
told.default-vapour-pressure.assumed: >-
  Кавитационный запас рассчитан по давлению паров воды при {temperature_c}.
told.npsh-plane: Кавитационный запас отнесён к уровню прибора на входе.
told.tapping: К напору добавлены потери на трение между фланцами и отборами давления.
told.default-rated-speed: >-
  Номинальная частота вращения не задана; кривые даны для {speed_rpm}, как в опыте.
told.no-speed: Частота вращения не регистрировалась; кривые даны для условий опыта.
told.no-speed.frequency: Частота вращения не регистрировалась; её заменяет частота тока.
told.speed-by-frequency: Частота вращения рассчитана по частоте тока.
told.electrical-power: Мощность — электрическая, потребляемая двигателем; КПД дан для агрегата.
told.power-at-shaft: Записанная мощность принята за мощность на валу.
told.default-phases: Двигатель принят трёхфазным.
told.liquid: "Расчёт выполнен как для воды: плотность жидкости не регистрировалась."
told.time-series: Каждая точка — среднее за установившийся участок записи.
told.npsh-stated: >-
  Кавитационный запас оценён по заявленному значению, а не по кавитационному испытанию.
told.viscosity-drifts: Вдоль одной кривой вязкость менялась от {low_m2_s} до {high_m2_s}.
told.corrected: >-
  Показания, приведённые к {temperature_c} и {pressure_pa}, пересчитаны обратно на условия входа.
told.power-apart: Мощность измерена при других подачах, чем напор, и интерполирована.
told.unreadable-row: Часть строк записи заполнена не полностью и не учтена.
told.resolution: Величина «{role}» измерена с дискретностью лишь {step}.
told.family: Кривые и заключение относятся к варианту {rated}.
told.extended: >-
  Вне участка от {low_m3_s:number} до {high_m3_s} кривые пересчитаны с других частот вращения.
told.short-run: Значительная часть кривой пересчитана с частот вращения, отличных от {speed}.
told.far-from-rated: Кривые пересчитаны с {tested}, что далеко от номинальной частоты вращения.
told.few-points: Кривая{at} построена по малому числу точек ({count}).
told.best-not-bracketed: Наилучший КПД может лежать за пределами измеренного диапазона.
told.rising-curve: На участке {stretches:and} напор растёт с увеличением подачи.
told.affinity: >-
  Результаты при разных частотах вращения отклоняются от законов пропорциональности:
  {details:clauses}.
told.affinity-shape: При {speed} напор местами отклоняется от законов пропорциональности.
told.surge: В заданной сети возможен помпаж.
told.default-grade: Класс не указан; принят {grade}.
told.default-grade.application: >-
  Класс не согласован; принят заданный стандартом по умолчанию {grade}.
told.marginal: Граница допуска лежит в пределах разброса показаний, и заключение пограничное.
told.not-evaluable: Гарантию оценить нельзя. {reasons:sentences}
told.acceptance-points: Число точек в испытании — {count}, а стандарт требует пять.
told.acceptance-points.near: Нет точки в пределах {share} {sides:or} гарантированной подачи.
told.acceptance-excluded: Одна из исключённых точек лежит у гарантированной подачи.
told.acceptance-speed: >-
  Частота вращения в опыте — {share} номинальной, вне заданных стандартом пределов от
  {low_percent:number} до {high_percent}.
told.acceptance-speed.cavitation: >-
  Кавитационное испытание проведено при {share} номинальной частоты вращения, вне заданных
  стандартом пределов от {low_percent:number} до {high_percent}.
told.acceptance-speed.efficiency: >-
  КПД, полученный при {share} номинальной частоты вращения, принят без поправки.
told.preferred-region: >-
  Гарантированная подача составляет {share} оптимальной — вне предпочтительной области.
told.instruments: >-
  Погрешность величины «{role}» ±{found_percent} при допускаемой классом ±{limit_percent}.
told.instruments.good: Точность приборов отвечает требованиям класса.
told.first-stage: NPSH3 определён по снижению напора первой ступени на 3 %.
told.npsh3-not-reached: При {flow_m3_s} NPSH3 меньше {npsh_m} — наименьшего значения в опыте.
told.viscous: "Пересчитать кривые на {viscosity_m2_s} нельзя: {reason}."
told.viscous.density: Мощность в рабочих условиях рассчитана по плотности жидкости при испытании.
told.viscous.beyond-data: >-
  Параметры насоса лежат вне данных, на которых основан пересчёт на вязкую жидкость.
told.viscous-speed: Опыт на вязкой жидкости пересчитан с {tested} по законам для воды.
told.mei: Индекс минимальной эффективности ниже нормативного {least}.
told.efficiency-not-judged: >-
  КПД по этому стандарту не оценивается: гарантировано {guaranteed_efficiency}, получено
  {found_efficiency}.
told.acceptance-run-out: >-
  Срыв напора начинается с {onset_m3_s}, и заключение опирается на точки срыва.
told.two-verdicts.by-lab: >-
  Заключение зависит от того, что лаборатория оставила или исключила ({lines}).
told.mei.out-of-scope: >-
  Индекс минимальной эффективности не указан, так как Регламент (ЕС) 547/2012 неприменим:
  {reasons:clauses}.
told.mei.more-stages: >-
  Индекс эффективности получен при числе ступеней {stages}; регламент требует {least} или ближайшее
  большее из выпускаемых.
told.calibration: Срок калибровки прибора для величины «{role}» истёк {due}.
told.calibration.old: Последняя калибровка прибора для величины «{role}» выполнена {calibrated}.
told.calibration.later: >-
  Прибор для величины «{role}» откалиброван лишь после испытания, {calibrated}.
told.calibration.beyond: >-
  Показание величины «{role}» в гарантийной точке лежит вне диапазона калибровки прибора.
told.correction: В показания величины «{role}» внесены поправки по калибровке прибора.
told.correction.beyond: Вне диапазона калибровки величина «{role}» дана без поправки ({lines}).
told.reading-changed: "Строка {line} исправлена с «{was}» на «{now}»: {by}, {at}."
told.instruments.overall: >-
  С учётом разброса погрешность величины «{role}» ±{found_percent} при допускаемой классом
  ±{limit_percent}.
told.fluctuation: Колебания величины «{role}» ±{share} при допускаемых классом ±{limit_percent}.
told.not-judged: "{what}: гарантированное значение по этому классу не оценивается."
told.changed-since-issue: "Отличия от выданного протокола {number}: {changes:clauses}."
told.changed-since-issue.damaged: Сверить с выданным протоколом {number} не удалось.

# --- Выданные протоколы
changed-since-issue: >-
  Нынешний результат отличается от протокола {number}: {changes:clauses}. Отмените изменение или
  выдайте новый протокол: `pumpbench issue` с `--reason`.
changed-since-issue.damaged: >-
  Запись о протоколе {number} повреждена или отсутствует, и сверить с ней результат нельзя.
  Выполните `pumpbench verify` и восстановите папку из резервной копии.
issued-for-another: >-
  Под этим именем выдан протокол {number}, но для другого заводского номера и других показаний. Это
  испытание считается новым и заменит его, только если выдать протокол с `--reason`.
changed: "{what}: было — {was}, стало — {now}"
changed.by: "{said} ({share:+})"
changed.verdict: Заключение
changed.other-verdict: Второе заключение
changed.marginal: Заключение пограничное
changed.departures: Отступлений по `{rule}`
changed.check.value: "{quantity}"
changed.check.guaranteed: "{quantity}, гарантия"
changed.check.low: "{quantity}, нижняя граница"
changed.check.high: "{quantity}, верхняя граница"
changed.check.uncertainty: "{quantity}, неопределённость"
changed.rated_speed_rpm: Номинальная частота вращения
changed.rated_density_kg_m3: Номинальная плотность
changed.impeller_diameter_m: Диаметр колеса
changed.best_efficiency: Наибольший КПД
changed.mei: Индекс минимальной эффективности
changed.npsh3_m: NPSH3
changed.count: Число точек
changed.points: Изменились точки в строках {lines}
changed.excluded: Иначе исключены или учтены строки {lines}
changed.curve: Изменились кривые
changed.more: и ещё {count} того же рода
changed.nothing: в результатах и сведениях об испытании — ничего
issue.certificate: Протокол
issue.number: № {number}
issue.date: Дата выдачи
issue.tested-on: Дата испытания
issue.by: Утвердил
issue.signature: "Утвердил: {by}"
issue.address: Адрес лаборатории
issue.replaces: Выдан взамен протокола {number}.
issue.reason: "Причина: «{reason}»."
issue.changes: "Что изменилось: {changes:clauses}."
issue.evidence: Метод и исходные данные
issue.method: >-
  Результаты рассчитаны по установившимся показаниям на испытательном стенде, приведены к
  номинальным условиям и сняты с аппроксимирующих кривых.
issue.attached: >-
  Эти файлы и правила проверки показаний вложены в данный PDF. Хеш подтверждает, что файл не
  изменён, но не удостоверяет автора.
issue.withheld: >-
  Очень большие файлы и файлы, в которых могут быть другие испытания, хранятся в лаборатории. Строки
  этого испытания даны в readings.csv, сведения о нём — в certified.json.
issue.done: "Выдан протокол {number}: {file}"
issue.incomplete: >-
  По ИСО/МЭК 17025 в протоколе должно быть ещё и то, чего в этом нет: {names}. См. раздел
  руководства о выдаче протоколов.
issue.future: >-
  Дата испытания, {text}, по часам этого компьютера ещё не наступила. Если это опечатка, выдайте
  исправленный протокол.
issue.refused: Протокол по {test} пока нельзя выдать.{lacking:sentences}
issue.item: "\n- {said}"
issue.no-curve: >-
  Нет ни характеристики, ни кавитационной серии, и удостоверять нечего. Снимите больше точек.
issue.no-model: Не указана модель насоса. Добавьте `model` в `pump` в {file}.
issue.no-serial: Не указан заводской номер насоса. Добавьте `serial` в `pump` в {file}.
issue.no-date: Не указана дата испытания. Добавьте `date` в `info` в {file}, в виде 2026-03-31.
issue.bad-date: >-
  По «{text}» нельзя установить день испытания. Запишите `date` в `info` в {file} в виде 2026-03-31.
issue.nobody: Укажите в `--by`, кто утверждает протокол.
issue.no-reason: >-
  Протокол уже выдан под номером {number}. Чтобы заменить его, укажите причину в `--reason`.
issue.bad-prefix: >-
  `report.number_prefix` в params.yaml равен «{text}», а так нельзя назвать папку. Используйте
  буквы, цифры, точки и дефисы.
issue.changed-meanwhile: >-
  Файлы {test} изменились во время выдачи, и протокол не выдан. Повторите команду.
issue.not-archival: >-
  Протокол не выдан: его не удалось составить в формате PDF/A. Если для какого-то имени на
  компьютере нет шрифта, установите шрифт. Сообщение программы вёрстки: {said}
verify.intact: Цел.
verify.altered: "ИЗМЕНЕНЫ: {names}."
verify.missing: "ОТСУТСТВУЮТ: {names}."
verify.added: "Добавлены позже: {names}."
verify.replaced: Заменён протоколом {number}.
verify.current: Нынешний результат тот же.
verify.differs: Нынешний результат иной. {changes:clauses}.
verify.no-test: Нынешнего результата для сверки нет.
verify.unlisted: Его нет в {file}, поэтому изменение описи осталось бы незамеченным.
verify.register: >-
  Запись {line} файла {file} повреждена. Восстановите файл из резервной копии или, если все папки
  выданных протоколов на месте, удалите эту строку.
verify.stray: "{name} не является протоколом, выданным под таким номером, и не проверяется."
verify.not-run: Получить нынешние результаты не удалось. {cause}
verify.counts: "Выдано: {total}. Изменено или неполно: {damaged}."
selftest.kind: Протокол проверки программы
selftest.passed: Совпало
selftest.missed: Не совпало
selftest.counts: "Совпало с известными ответами: {met} из {total}."
selftest.answers: Задачи с известным ответом
selftest.about: >-
  Каждая задача прочитана и рассчитана этой установкой программы при настройках лаборатории, как
  обычное испытание. Ответы опубликованы или следуют из формул и даны в единицах СИ. Они проверяют
  методы расчёта, но не соответствие допусков тексту стандарта.
selftest.settings: Настройки лаборатории
selftest.as-shipped: Все настройки расчёта и допуски оставлены как в поставке.
selftest.own-limits: "Отличаются от поставки: {names}."
selftest.installation: Установленная программа
selftest.system: Система
selftest.versions: Версии
known.gauges: >-
  Напор, мощность и КПД по вакуумметру, манометру и крутящему моменту. Расчёт по формулам.
known.us-units: Американские единицы по их определениям и плотность воды по IAPWS-95.
known.accepted: >-
  Модельный насос с точными кривыми при двух частотах вращения, отвечающий гарантии. Расчёт по
  формулам.
known.rejected: >-
  Тот же насос, далеко не достигающий гарантии и ослабленный на 10 % при половинной частоте
  вращения. Расчёт по формулам.
known.slip: Тот же насос с ошибкой в положении запятой, которую надо найти. Расчёт по формулам.
known.mine-pump: >-
  Шахтный насос при 960 об/мин в сети со статическим напором. Известия Томского политехнического
  института, т. 78.
known.instruments: Таблица поправок расходомера и неопределённость КПД. Расчёт по формулам.
known.cavitation: NPSH3 по модельной кавитационной серии. Расчёт по формулам.
known.viscous: Поправка на вязкость по формулам ANSI/HI 9.6.7.
known.efficiency-index: Индекс минимальной эффективности по формуле Регламента (ЕС) 547/2012.

# --- Units
unit.m3/h: м³/ч
unit.L/h: л/ч
unit.gpm: гал/мин
unit.m: м
unit.ft: фут
unit.mm: мм
unit.in: дюйм
unit.kW: кВт
unit.W: Вт
unit.hp: hp
unit.kPa: кПа
unit.psi: psi
unit.kg/m3: кг/м³
unit.lb/ft3: фунт/фут³
unit.degC: °C
unit.degF: °F
unit.m/s: м/с
unit.mm/s: мм/с
unit.in/s: дюйм/с
unit.ft/s: фут/с
unit.kWh/m3: кВт·ч/м³
unit.kWh/kgal: кВт·ч/1000 гал
unit.rpm: об/мин
unit.percent: "%"
unit.m2: м²
unit.ft2: фут²
unit.m3: м³
unit.ft3: фут³
unit.m3/s: м³/с
unit.ft3/s: фут³/с
unit.m/s2: м/с²
unit.ft/s2: фут/с²
unit.kg: кг
unit.slug: слаг
unit.kg/s: кг/с
unit.slug/s: слаг/с
unit.slug/ft3: слаг/фут³
unit.N: Н
unit.lbf: фунт-сила
unit.Pa: Па
unit.lbf/ft2: фунт-сила/фут²
unit.N*m: Н·м
unit.lbf*ft: фунт-сила·фут
unit.ft*lbf/s: фут·фунт-сила/с
unit.Hz: Гц
unit.deg: °
unit.cSt: сСт
unit.L/s: л/с
unit.L/min: л/мин
unit.m3/min: м³/мин
unit.m3/day: м³/сут
unit.cm: см
unit.MPa: МПа
unit.bar: бар
unit.mbar: мбар
unit.kgf/cm2: кгс/см²
unit.mmHg: мм рт. ст.
unit.lb*ft2: фунт·фут²
unit.mH2O: м вод. ст.
unit.mmH2O: мм вод. ст.
unit.inH2O: inH₂O
unit.kgf*m: кгс·м
unit.lbf*in: lbf·in
unit.lb: фунт
unit.s: с
unit.kg*m2: кг·м²
unit.none: ""
unit.ratio: ""
unit.cfm: фут³/мин
unit.kJ/kg: кДж/кг
unit.L: л
unit.cm3: см³
unit.in3: дюйм³

# --- Quantities, on axes and over tables
quantity.flow: Подача
quantity.head: Напор
quantity.shaft-power: Мощность
quantity.electrical-power: Эл. мощность
quantity.shaft-efficiency: КПД
quantity.electrical-efficiency: КПД агрегата
quantity.npsh: Кавитационный запас
quantity.speed: Частота вращения
quantity.diameter: Диаметр
quantity.density: Плотность
quantity.energy: Энергия
quantity.frequency: Частота тока
quantity.angle: Угол лопастей
quantity.viscosity: Вязкость
quantity.vibration_m_s: Вибрация
quantity.bearing_temperature_c: Температура подшипника
quantity.npsh_required_m: Требуемый кавитационный запас
quantity.torque_n_m: Момент
quantity.time_s: Время
quantity.suter_angle_deg: Угол Зутера
quantity.suter_value: Функции Зутера
symbol.flow: Q
symbol.head: H
symbol.shaft-power: N
symbol.electrical-power: N эл.
symbol.shaft-efficiency: η
symbol.electrical-efficiency: η агр.
symbol.npsh: NPSH
symbol.speed: n
symbol.diameter: D
symbol.density: ρ
symbol.energy: E
symbol.frequency: f
symbol.angle: φ
symbol.viscosity: ν
symbol.vibration_m_s: Вибр.
symbol.bearing_temperature_c: Подш.
symbol.npsh_required_m: NPSHr
symbol.torque_n_m: M
symbol.time_s: t
symbol.suter_angle_deg: x
symbol.suter_value: WH, WB
whose.electrical: " насосного агрегата"
whose.service: ", на рабочей жидкости"
speed.known: "{speed_rpm}"
speed.as-tested: частоте вращения опыта
quantity.total_pressure_pa: Полное давление
quantity.static_pressure_pa: Статическое давление
quantity.static_efficiency: Статический КПД
quantity.pressure_rise_pa: Перепад давления
quantity.volumetric_efficiency: Объёмный КПД
quantity.mechanical_efficiency: Механический КПД
quantity.pressure_ratio: Степень повышения давления
quantity.isothermal_efficiency: Изотермический
quantity.isentropic_efficiency: Адиабатный
quantity.polytropic_efficiency: Политропный
quantity.delivery_share: Коэффициент подачи
quantity.flow_number: Безразмерная подача
quantity.pressure_number: Безразмерное давление
quantity.power_number: Безразмерная мощность
symbol.total_pressure_pa: pv
symbol.static_pressure_pa: ps
symbol.static_efficiency: ηs
symbol.pressure_rise_pa: Δp
symbol.volumetric_efficiency: ηо
symbol.mechanical_efficiency: ηм
symbol.pressure_ratio: ε
symbol.isothermal_efficiency: ηиз
symbol.isentropic_efficiency: ηад
symbol.polytropic_efficiency: ηпол
symbol.delivery_share: λ
symbol.flow_number: φ
symbol.pressure_number: ψ
symbol.power_number: λ
quantity.rated_pressure_ratio: Приведённая степень повышения давления
symbol.rated_pressure_ratio: Привед. ε

# --- Roles of columns
role.flow: подача
role.meter_pressure: перепад на расходомере
role.volume: объём
role.fill_time: время наполнения
role.suction_pressure: давление на входе
role.suction_vacuum: вакуум на входе
role.discharge_pressure: давление на выходе
role.differential_pressure: перепад давления
role.head: напор
role.torque: крутящий момент
role.brake_force: усилие на рычаге
role.shaft_power: мощность на валу
role.motor_power: мощность двигателя
role.voltage: напряжение
role.current: ток
role.efficiency: КПД
role.speed: частота вращения
role.temperature: температура
role.density: плотность
role.time: время
role.barometric_pressure: атмосферное давление
role.motor_efficiency: КПД двигателя
role.power_factor: коэффициент мощности
role.power: мощность
role.suction_diameter: диаметр на входе
role.discharge_diameter: диаметр на выходе
role.gauge_height: разность высот приборов
role.torque_arm: плечо рычага
role.discharge_coefficient: коэффициент расхода
role.suction_lift: высота всасывания
role.suction_velocity: скорость на входе
role.discharge_velocity: скорость на выходе
role.velocity_head: скоростной напор
role.vibration: вибрация
role.bearing_temperature: температура подшипника
role.repeats: разброс повторных отсчётов
role.npsh: кавитационный запас
role.frequency: частота тока
role.impeller_diameter: диаметр колеса
role.blade_angle: угол лопастей
role.viscosity: вязкость
role.test: испытание
role.serial: заводской номер
role.model: модель
role.total_pressure: полное давление
role.static_pressure: статическое давление
role.pressure_ratio: степень повышения давления
role.humidity: влажность
role.wet_bulb: температура мокрого термометра
role.velocity_pressure: динамическое давление
role.npsh_required: требуемый кавитационный запас
role.suction_temperature: температура на входе
role.discharge_temperature: температура на выходе

# --- Columns of the points and curves
points.source: источник
points.line: строка
points.last_line: последняя строка
points.samples: отсчёты
points.excluded: исключена
points.curve: кривая
points.power_basis: вид мощности
points.speed_rpm: частота вращения
points.flow_m3_s: подача
points.head_m: напор
points.shaft_power_w: мощность на валу
points.efficiency: КПД
points.npsh_m: кавитационный запас
points.density_kg_m3: плотность
points.temperature_c: температура
points.suction_absolute_pa: абсолютное давление на входе
points.flow_coefficient: безразмерная подача
points.head_coefficient: безразмерный напор
points.power_coefficient: безразмерная мощность
points.rated_flow_m3_s: приведённая подача
points.rated_head_m: приведённый напор
points.rated_shaft_power_w: приведённая мощность
points.flow_fluctuation_m3_s: колебания подачи
points.head_fluctuation_m: колебания напора
points.electrical.shaft_power_w: электрическая мощность
points.electrical.rated_shaft_power_w: приведённая электрическая мощность
points.electrical.best_point_shaft_power_w: электрическая мощность в оптимальной точке
points.electrical.efficiency: КПД агрегата
points.electrical.best_point_efficiency: КПД агрегата в оптимальной точке
points.severity: важность
points.rule: правило
points.message: текст
points.test: испытание
points.status: качество данных
points.affinity: законы пропорциональности
points.acceptance: приёмка
points.rated_speed_rpm: номинальная частота вращения
points.rated_density_kg_m3: номинальная плотность
points.best_point_flow_m3_s: подача в оптимальной точке
points.best_point_head_m: напор в оптимальной точке
points.best_point_shaft_power_w: мощность в оптимальной точке
points.best_point_efficiency: КПД в оптимальной точке
points.best_point_bracketed: оптимум внутри измеренного диапазона
points.working_range_from_m3_s: рабочая зона, от
points.working_range_to_m3_s: рабочая зона, до
points.specific_speed_ns: коэффициент быстроходности ns
points.specific_speed_us: коэффициент быстроходности Ns (США)
points.steepness_percent: крутизна
points.frequency_hz: частота тока
points.impeller_diameter_m: диаметр колеса
points.blade_angle_deg: угол лопастей
points.viscosity_m2_s: вязкость
points.regime: режим
points.vibration_m_s: вибрация
points.bearing_temperature_c: температура подшипника
points.npsh_required_m: требуемый кавитационный запас
points.torque_n_m: момент
edge.low: "{words}, нижняя граница"
edge.high: "{words}, верхняя граница"
edge.u95: "{words}, неопределённость (95 %)"
points.total_pressure_pa: полное давление
points.static_pressure_pa: статическое давление
points.rated_total_pressure_pa: приведённое полное давление
points.rated_static_pressure_pa: приведённое статическое давление
points.static_efficiency: статический КПД
points.pressure_rise_pa: перепад давления
points.volumetric_efficiency: объёмный КПД
points.mechanical_efficiency: механический КПД
points.pressure_ratio: степень повышения давления
points.rated_pressure_ratio: приведённая степень повышения давления
points.isothermal_efficiency: изотермический КПД
points.isentropic_efficiency: адиабатный КПД
points.polytropic_efficiency: политропный КПД
points.delivery_share: коэффициент подачи

# --- Questions: what the lab can add to its facts
ask.add: Добавьте в {file} {choices:or}.
ask.add-like: Добавьте в {file} строку вида {choices}.
ask.give: Укажите {names:and} в {file}.
ask.if-not: Если это не так, укажите {names} в {file}.
ask.other-liquid: Для другой жидкости укажите {names} в {file}.
ask.liquid: Укажите `temperature` или `density` в {file}.
ask.which: "Укажите нужный вариант в {file}: {choices:or}."
ask.table: "Укажите в {file}, какая таблица относится к испытанию: {choices:or}."
ask.if-right: Если это верно, добавьте {choices} в {file}.
ask.if-wrong: Если это неверно, добавьте {choices} в {file}.
ask.read-sheet: Чтобы прочитать лист, укажите его в `sheets` в {file}.
ask.skip-sheet: Чтобы всегда пропускать его, перечислите остальные листы в `sheets` в {file}.
ask.if-at-shaft: Если это мощность на валу, добавьте {choices} в {file}.
ask.if-electrical: Если она электрическая, добавьте {choices} в {file}.
ask.unit: Укажите единицу в заголовке или добавьте в {file} {choices} с верной единицей.
ask.unit-or-hertz: >-
  Укажите единицу в заголовке или добавьте {unit} с верной единицей в {file}. Если это частота
  преобразователя, добавьте {hertz}.
ask.name-column: "Укажите столбец в {file}: {choices}."
ask.speed: Добавьте столбец частоты вращения или впишите в {file} строку вида {choices}.
ask.if-power: "Если {column} — это {role}, добавьте {choices} в {file}."
ask.header: >-
  Добавьте первую строку вида `Подача [м3/ч]; Напор [м]` или опишите каждый столбец в {file} по
  образцу {choices}.
ask.vacuum-sign: >-
  По показаниям нельзя судить, верно ли это. Если верно, добавьте {signed} в {file}; если на входе
  был подпор, добавьте {flooded}.
ask.pool: Если это части одного испытания, добавьте {choices} в их файл исходных данных.
ask.keep-all: >-
  Точка исключена из аппроксимации. Исправьте показание, а если оно верно, добавьте {choices} в
  {file}.
ask.keep-head: >-
  Точка исключена из аппроксимации напора. Исправьте показание, а если оно верно, добавьте {choices}
  в {file}.
ask.keep-power: >-
  Точка исключена из аппроксимации мощности. Исправьте показание, а если оно верно, добавьте
  {choices} в {file}.
ask.keep-rows: >-
  Эти точки исключены из аппроксимации. Исправьте показания, а если они верны, добавьте {choices} в
  {file}.
ask.keep-or-exclude: >-
  Точка оставлена в аппроксимации. Исправьте её или добавьте {choices:or} в {file}.
ask.keep-or-exclude-rows: >-
  Эти точки оставлены в аппроксимации. Исправьте их или остальные либо добавьте {choices:or} в
  {file}.
ask.keep-efficiency: >-
  Точка исключена из аппроксимации КПД. Исправьте показание, а если оно верно, добавьте {choices} в
  {file}.
ask.keep-repeat: Удалите её, а если это настоящий повторный замер, добавьте {choices} в {file}.
ask.grade: Укажите класс по договору в {file}, например {choices}.
ask.whole-head: >-
  Если один столбец содержит напор насоса целиком, его перепад давления или показание манометра на
  выходе при открытом входе, укажите его в {file}: {choices:or}.
ask.inlet: >-
  Укажите в {file} столбец давления на входе: {signed}, если разрежение записано с минусом;
  {vacuum}, если с плюсом; или {depth}, если это глубина уровня воды от манометра на выходе.
ask.no-inlet-gauge: >-
  Если насос стоит в скважине или открытом баке без прибора на входе, укажите в {file} глубину
  уровня воды от манометра на выходе, например {choices}.
ask.if-open: Если давление на входе атмосферное или насос объёмный, добавьте {choices:or} в {file}.
ask.use-or-ignore: Чтобы учесть его, добавьте {use} в {file}; если он не нужен, добавьте {unwanted}.
ask.as-measured: >-
  Если это само показание, добавьте {use} в {file}; если нет, добавьте {unwanted} и укажите
  показание.
ask.if-unwanted: Если это неважно, добавьте {choices} в {file}.
ask.current: >-
  Добавьте в {file} строку вида {alternating}, а для двигателя постоянного тока — {direct}.
ask.rated-diameter: Чтобы принять за номинальный другой диаметр, добавьте `rated_diameter` в {file}.
ask.correct: Исправьте его в {file}.
ask.if-any: >-
  Если какой-либо из столбцов {columns} даёт мощность, укажите его в {file}:
  {choices:or}.
ask.give-one: Добавьте {names:or} в {file}.
ask.name-one: "Укажите столбец в {file}: {choices:or}."
ask.if-so: Если это так, добавьте {choices:or} в {file}.
ask.if-so-or-not: Если так, добавьте {yes} в {file}; если нет, добавьте {no}.
ask.if-gas: Если это газ, добавьте {choices:or} в {file}.
ask.confirm: Если это верно, добавьте {yes} в {file}; если нет, добавьте {no}.

# --- Reading a file
empty: Файл пуст. Выгрузите или сохраните показания заново.
not-text: Это не текстовый файл и не книга Excel. Сохраните показания как CSV или .xlsx.
not-text.web-page: >-
  Это веб-страница или XML под другим именем. Откройте файл в Excel и сохраните как .xlsx.
encoding: Кодировка «{name}» неизвестна. Попробуйте utf-8, cp1251, cp1252 или gb18030.
workbook: >-
  Книга не открывается. Возможно, она повреждена, скопирована не полностью или защищена паролем.
  Откройте её и сохраните заново как .xlsx.
limit.text: Файл больше предельных {gigabytes} ГБ. Разделите его по испытаниям.
limit.several-tables: >-
  Здесь начинается новый заголовок или новые исходные данные, а файл такого размера должен быть
  одной таблицей. Разделите файл по этой строке.
limit.points: >-
  Установившегося режима нет, а число строк ({rows}) больше предельного числа отдельных точек
  ({most}). Выдерживайте каждое положение задвижки или увеличьте `steady_within_percent` в
  params.yaml.
limit.columns: >-
  Столбцов в таблице больше предельного числа ({most}). Выгрузите только показания по насосу.
limit.workbook: Книга больше предельных {megabytes} МБ. Сохраните только показания как CSV.
limit.unpacked: >-
  В распакованном виде книга больше предельных {megabytes} МБ. Сохраните только показания как CSV.
limit.cells: >-
  На одном из листов ячеек больше предельного числа ({most}). Сохраните только показания как CSV.
limit.facts: >-
  Файл исходных данных больше предельных {kilobytes} кБ. Показания должны быть в файле CSV.
limit.intricate: >-
  В исходных данных превышен предел вложенности ({levels}) или числа значений ({values}). Запишите
  их простыми строками `ключ: значение`.
sheet-missing: В `sheets` указан лист «{name}», а в книге есть листы {sheets}. Исправьте имя.
sheet-skipped: Лист не прочитан. {cause}
sheet-skipped.hidden: Лист скрыт и поэтому не прочитан.
sheet-skipped.empty: На листе нет показаний.
no-readings: >-
  Таблица показаний не найдена. Нужен заголовок вида `Подача [м3/ч]; Напор [м]`, а под ним строки
  чисел.
no-readings.empty: Заголовок есть, но под ним нет строк с числами. Введите или выгрузите показания.
no-readings.unread: Ни одну строку под заголовком прочитать не удалось. {cause}
no-readings.workbook: Ни на одном листе нет показаний. Введите их и сохраните книгу.
no-readings.unusable: Ни одна строка не даёт подачи и напора. Проверьте показания.
no-header: Над столбцами чисел нет заголовка.
other-table: >-
  Здесь начинается таблица с другими столбцами (строк: {count}); она не прочитана. Если в ней тоже
  показания, вынесите её на отдельный лист или в отдельный файл.
decimal-mark: >-
  «{cell}» можно прочитать как {point} и как {comma}, а по другим числам это не определить.
filled-down: Величина «{role}» записана один раз на несколько строк и распространена на строки ниже.
totals-row: Это итоговая строка, замером она не считается.
column-numbers: В строке стоят номера столбцов, замером она не считается.
remark: "Строка начинается с #, поэтому считается примечанием, а не замером."
lost-line: >-
  Строки {lines} содержат числа, но не относятся ни к одной таблице и не дают точек. Если это
  показания, поместите их под заголовок своей таблицы.
power-apart: >-
  Мощность в строках {lines} измерена при других подачах, чем напор. Она интерполируется на подачи
  точек напора, без экстраполяции.
power-apart.unused: >-
  Мощность в строках {lines} не используется: ей не удалось сопоставить одно испытание с напорами
  при тех же насосе, частоте вращения и жидкости и в том же диапазоне подач.
row-width: >-
  Число ячеек в строке ({count}) не такое, как в заголовке ({width}), и числа нельзя разнести по
  столбцам: нет ли пропущенной или лишней ячейки? Строка пропущена. Исправьте её в файле.
row-width.comma: >-
  Число ячеек в строке ({count}) не такое, как в заголовке ({width}), и числа нельзя разнести по
  столбцам: не разбила ли число десятичная запятая? Строка пропущена. Исправьте её в файле.
cell.unclear: "{role}: «{cell}» не читается как число"
cell.no-number: "{role}: в строках {lines} не читается как число"
cell.empty: "{role}: ячейка пуста"
unreadable-row: "{causes!c:clauses}. Строка пропущена. Введите число или повторите замер."
unreadable-row.absurd: >-
  По этим показаниям не удаётся вычислить подачу, напор или мощность, поэтому строка пропущена.
  Проверьте их.
missing-value: >-
  {causes!c:clauses}. Остальная часть строки прочитана. Введите число или повторите замер.
missing-condition: "{causes!c:clauses}. Взята медиана столбца."
column.named: «{header}» (столбец {position})
column.bare: столбец {position}
column.unnamed: без названий
column-ignored: "{cause} Пока это не уточнено, столбец не используется."
column-empty: >-
  {column!c} не содержит чисел и не используется. Если в нём формулы, откройте книгу и сохраните её.
column-missing.named: >-
  В `columns` для величины «{role}» указан столбец «{name}», но такого нет. Есть столбцы: {columns}.
column-missing.misnamed: "{cause} Исправьте название в {file}."
column-missing.recognised: "{cause} Поэтому столбцы распознаны по заголовкам."
column-missing.empty: >-
  Нет величины «{role}»: {column} не содержит чисел. Введите их, а если там формулы, откройте книгу
  и сохраните её.
column-missing.flow: "Нет столбца с подачей. Есть столбцы: {columns}."
column-missing.head: >-
  Нет столбца с напором, а для его расчёта недостаёт: {roles}. Есть столбцы: {columns}.
column-missing.coast-down: Для выбега нужен столбец «{role}», а он не найден.
column-ambiguous: "Величине «{role}» подходят несколько столбцов ({count}): {columns}."
column-ambiguous.power: >-
  {column!c} может быть и мощностью на валу, и электрической мощностью двигателя.
column-by-unit: "{column!c} принят по единице измерения за величину «{role}»."
same-column: "{columns!c} дают одну и ту же величину «{role}»; взят первый."
same-column.phases: "{columns!c} приняты за три фазы; величина «{role}» взята как их среднее."
thermometer:
  one: Из {count} термометра взят {column}.
  other: Из {count} термометров взят {column}.
power-at-motor: "{column!c} принят за электрическую мощность двигателя."
power-at-shaft: "{column!c} принят за мощность на валу."
percent-cells: "{column!c} считается записанным в процентном формате."
unit-missing: "{role!c}, {column}: не указана единица измерения."
unit-missing.unknown: "{role!c}, {column}: единица «{unit}» для этой величины неизвестна."
unit-missing.multiplier: >-
  Величина «{role}», {column}, имеет множитель «{unit}», который понимают в двух противоположных
  смыслах. Укажите, чему равна единица в столбце, например `10^-3 m3/s`.
time-series: >-
  Это запись во времени. Установившихся режимов: {count}, каждый усреднён в одну точку; строк в них
  {used} из {total}. Остальные строки, где менялись положение задвижки или частота вращения,
  пропущены.
no-steady-stretch: >-
  В строках ({count}) есть время, но установившегося режима нет, поэтому каждая принята за точку.
  Если запись шла при движении задвижки, кривые могут запаздывать.
pump-stopped: В строках {lines} насос не работает, поэтому точек они не дают.
spikes: >-
  {role!c}, строки {lines}: из среднего исключены выбросы ({count}). Если их много, проверьте датчик
  и его кабель.
reshaped.tags: >-
  В журнале каждая строка содержит один тег. Каждый опрос тегов читается как одна строка — та, с
  которой он начинается.
reshaped.sideways: >-
  Таблица транспонирована: каждая точка занимает столбец. Номером строки точки служит номер её
  столбца.
reshaped.abreast: >-
  Несколько кривых расположены рядом. Каждая читается отдельно; номера строк у них общие.
at-inlet: Таких столбцов несколько ({count}); взят {column}, так как он относится ко входу.
multiplier: С учётом множителя {column} читается в единицах {unit}.
stopwatch: >-
  {column!c} хранится как часы и минуты: так электронная таблица понимает время с секундомера.
  Значения прочитаны как минуты и секунды.
stopwatch.unclear: >-
  {column!c} содержит только целые минуты, например 00:20:00. Так электронная таблица хранит 0:20
  с секундомера, и это прочитано как 20 секунд, но может означать и 20 минут.
thermometer.differ: Термометры показывают от {low_c} до {high_c}; используется {column}.
qualified: "{column!c} используется как измеренная величина «{role}», хотя по заголовку это {word}."
weighed.taken: >-
  Файл допускает разные прочтения; он прочитан так, как если бы в исходных данных стояло {taken}.
weighed.agree: Все прочтения совпадают в пределах 1 %.
weighed.only: Другие прочтения дают показания, невозможные для машины.
weighed.likeliest: Это самое вероятное прочтение, но от него зависят результаты.
candidate.best: "{taken}: лучшая точка {efficiency} при {flow_m3_s} и {head_m}"
candidate.point: "{taken}: кривая через {flow_m3_s} и {head_m}"
candidate.fact: "{name} {text}"
candidate.unused: "{header} не используется"
candidate.column: "{role}: {header}"
candidate.column-in: "{role}: {header} в {unit}"
qualified.beside: Для величины «{role}» используется {used}, а не {column}.
qualified.lacking: "{column!c}: не указано, статический это КПД или полный; принят полный."
qualified.not-known: >-
  В `columns` для величины «{role}» указан вид «{kind}», невозможный для этой машины, поэтому
  значения взяты как есть. Уберите `kind` или исправьте `machine`.
qualifier.static: лишь статическая часть
qualifier.total: полная величина
qualifier.velocity: лишь скоростная часть
qualifier.polytropic: политропная величина
qualifier.isentropic: адиабатная величина
qualifier.isothermal: изотермическая величина
qualifier.corrected: величина, приведённая к другим условиям
qualifier.required: требуемое значение
qualifier.rated: номинальное или паспортное значение
qualifier.share: относительная величина
qualifier.set: уставка
qualifier.theoretical: теоретическое значение
qualifier.extreme: наибольшее или наименьшее значение
qualifier.branch: величина в ответвлении
qualifier.other: «{name}», а это слово не распознано
qualifier.to_neutral: фазное, а не линейное значение
qualifier.per_stage: величина на одну ступень
tdms: "Файл TDMS не открывается: он повреждён или ещё записывается. Скопируйте его заново."
tdms.missing: >-
  Для чтения TDMS нужна ещё одна библиотека. Выполните `pip install npTDMS` или выгрузите журнал
  текстом.
facts-sheet: Исходные данные с этого листа отнесены к испытанию.
unused-column.second: >-
  {column!c} содержит ещё одну величину «{role}», которая не учтена. Если у насоса два привода, без
  неё мощность занижена.
unused-column.no-speed: >-
  {column!c} не даёт мощности без частоты вращения, поэтому мощность взята из других столбцов.
unused-column.like: >-
  {column!c} не учтён, но похож на величину «{role}», которая изменила бы результаты.
unknown-column: "Столбец величины «{role}» не распознан; возможно, это {columns:or}."
unused-column.fact: >-
  {column!c} задаёт параметр, влияющий на результаты, но не содержит одного ясного значения с
  единицей и потому не учтён. Выделите каждому значению своё испытание.
unused-column.tare: >-
  {column!c} похож на момент холостого хода и не учтён. Если он входит в столбец момента, вычтите
  его в файле.
limit.variants: >-
  Число разных диаметров, углов лопастей или вязкостей в испытании ({count}) больше предельного
  ({most}). Если это разные насосы, добавьте столбец `test` или `serial`.

# --- Facts and settings
facts: "{cause}"
facts.not-yaml: >-
  Нарушен синтаксис YAML. Пишите по одной паре `ключ: значение` в строке, закрывайте все скобки, а
  текст с двоеточием или знаком в начале берите в "кавычки".
facts.not-keyed: "Исходные данные записываются как `ключ: значение`, по одной паре в строке."
facts.deep-list: В `{name}` допустим только простой список, например [9, 14].
no-such-test: >-
  В `tests` описано испытание «{name}», которого нет в этом файле, и его сведения не использованы.
  Испытания в файле: {known}.
outside-guarantee: >-
  `{name}` стоит вне `guarantee` и поэтому не оценивается. Если величина гарантирована, запишите её
  с тем же отступом, что и другие строки гарантии; иначе удалите.
no-bench: >-
  Стенд не указан, поэтому сведения и приборы стендов ({known:or}) не использованы. Если испытание
  шло на одном из них, укажите `bench` вне `info`.
no-bench.unknown: >-
  Стенд «{name}» — не {known:or}, поэтому их сведения и приборы не использованы. Исправьте имя или
  опишите его в `benches`.
facts.twice: "`{name}` задано дважды. Удалите неверное значение."
value.of-key: "`{name}`: {cause}."
value.misspelt-key: Ключ `{name}` неизвестен. Возможно, имелся в виду `{close}`?
value.unknown-key: "Ключ `{name}` неизвестен. Допустимы: {known}."
value.also-needs: В `{name}` нужно указать ещё `{part}`.
value.lacking: Для `{name}` не задано значение. Добавьте его.
value.cannot-be: "`{name}` не может быть «{text}»."
value.unreadable: нечитаемый символ
value.no-number: «{text}» не является числом с единицей измерения, например {example}
value.no-unit: у «{text}» нет единицы измерения; пишите по образцу {example}
value.wrong-unit: единица «{unit}» здесь не подходит; пишите по образцу {example}
value.implausible: значение «{text}» невозможно; проверьте число и единицу ({example})
value.ambiguous: «{text}» можно прочитать как {numbers:or}; запишите однозначно
value.accuracy: "пишите по образцу `accuracy: {{flow: 0.5 %, speed: 1 rpm}}`"
value.id: «{text}» не годится как имя папки отчёта; используйте буквы, цифры, пробелы и дефисы
value.wide-throat: горловина должна быть уже трубы
value.below-static-head: >-
  `head` — это полный напор при подаче `flow` и не может быть меньше `static_head`
value.blank: замените {blank} значением для вашего стенда
value.cuts: в `usual_cuts` нужно по одному числу на каждое из `cut_specific_speeds`
value.pipe: укажите либо `resistance`, либо `length` и `bore`
value.scoped: в `{name}` укажите имя каждого, а под ним его сведения
value.calibrations: укажите для каждой калибровки свою дату `calibrated` в виде 2026-03-01
value.unknown-bench: "`bench` равен «{name}», а должен быть {known:or}."
value.no-benches: >-
  `bench` равен «{name}», но ни в одном файле сведений он не описан в `benches`. Опишите его там, а
  если это лишь пометка, перенесите её в `info`.
value.no-role: >-
  «{name}» — не измеряемая величина; назовите прибор по тому, что он измеряет, например `flow`
value.not-agreed: укажите, как это согласовано с заказчиком, либо удалите строку
value.pairs: запишите не менее двух пар вида [{first}, {second}]
value.rows: все строки должны быть в единицах одного рода и начинаться с разных значений
value.correction: >-
  каждая пара — это показание прибора и истинное значение, поэтому оба должны возрастать и
  различаться менее чем на {share} диапазона
expected.one-of: "Допустимо: {words:or}."
expected.whole-number: Нужно целое число.
expected.number: Нужно число.
expected.one-value: Нужно одно значение.
expected.list: Нужен список в квадратных скобках.
expected.above: Значение должно быть больше {bound}.
expected.at-least: Значение должно быть не меньше {bound}.
expected.at-most: Значение должно быть не больше {bound}.
expected.line-numbers: Нужны номера строк, например [9, 14].
expected.braces: >-
  Части записываются в фигурных скобках: `{name}: {{ключ: значение, ключ: значение}}`.
fact-ignored: "{cause} Значение не используется; исправьте его или задайте в {file}."
fact-ignored.misplaced: >-
  Исходные данные читаются только над заголовком таблицы, поэтому эта строка не используется.
fact-ignored.unknown: >-
  Название «{name}» не опознано, поэтому строка не используется; но, судя по единице, {text} может
  быть величиной `{fact}`.
title: "«{name}: {text}» принято за надпись, а не за исходные данные."
comment: >-
  `{name}` прочитано как «{text}», а остальное, «{rest}», принято за комментарий. Если это часть
  текста, заключите всё в "кавычки".
two-facts: "{cause}"
two-facts.differ: "`{name}`: в строке {line} указано {first}, а здесь {second}."
two-facts.first: "{cause} Взято первое значение."
two-facts.bench: "{cause} Взято первое значение."
two-facts.neither: "{cause} Не используется ни то, ни другое."
two-facts.nearer: "`{name}`: здесь указано {here}, и это заменяет {there} из {file}."
two-facts.duties: >-
  Эта гарантия заменяет все режимы, перечисленные в {file}. Удалите её здесь или список там.
remembered: Такой заголовок сохранён в {file}, поэтому используются записанные там ответы.

# --- From readings to points
flow-meter: Подача определяется по перепаду на расходомере, но расходомер не описан.
shut-off: Нулевое время наполнения принято за нулевую подачу.
vacuum-sign: >-
  Давление на входе растёт с подачей, хотя должно падать. Не записан ли вакуум с обратным знаком?
  Показания взяты как есть.
vacuum-sign.signed: >-
  В столбце «{header}» числа отрицательны, поэтому он прочитан как давление со знаком: минус
  означает разрежение.
vacuum-sign.lift: >-
  Высота всасывания убывает с ростом подачи, хотя должна расти. Не давление ли это со знаком? Она
  учтена как глубина.
no-pipe-bores: >-
  Без диаметров обеих труб скоростной напор не учитывается; это верно, только если трубы одинаковы.
no-pipe-bores.well: >-
  Без диаметра напорной трубы скоростной напор не учитывается, что несколько занижает напор.
gauge-height: Принято, что оба прибора стоят на одной высоте.
gauge-height.differential: >-
  К перепаду давления прибавлено `gauge_height`. Дифманометр с заполненными импульсными линиями уже
  учитывает эту высоту: для него задайте ноль.
gauge-height.well: >-
  К высоте всасывания прибавлено `gauge_height`, {height_m}. Если высота всасывания отсчитана от
  самого манометра, задайте ноль.
default-barometer: Атмосферное давление принято равным {pressure_pa}.
default-barometer.npsh: >-
  Атмосферное давление принято равным {pressure_pa}. Оно влияет только на кавитационный запас.
no-power: Нет столбца с моментом или мощностью, поэтому КПД не определяется.
no-power.speed: Без частоты вращения момент не даёт мощности, поэтому КПД не определяется.
no-power.voltage: Без напряжения ток не даёт мощности.
no-power.unknown: Столбец с мощностью не распознан.
no-power.arm: Без плеча рычага усилие не даёт мощности.
no-power.power-factor: Без cos φ напряжение и ток не дают мощности.
no-power.too-few: Для кривых мощности и КПД мало точек с достоверной мощностью. Снимите ещё.
default-phases: Двигатель принят трёхфазным.
electrical-power: >-
  КПД двигателя не задан, поэтому показаны электрическая мощность и КПД насосного агрегата.
default-density: Расчёт ведётся для воды при {temperature_c} с плотностью {density_kg_m3}.
default-vapour-pressure: Кавитационный запас рассчитан по давлению паров воды при температуре опыта.
default-vapour-pressure.assumed: >-
  Кавитационный запас рассчитан по давлению паров воды при {temperature_c}.
default-rated-speed: >-
  За номинальную частоту вращения принята наибольшая из испытанных, {speed_rpm}. Чтобы изменить её,
  укажите `rated_speed`.
no-diameter: Без `impeller_diameter` безразмерные коэффициенты не рассчитываются.
no-speed: >-
  Частота вращения неизвестна, поэтому кривые даны как в опыте и на другую частоту не
  пересчитываются.
no-speed.frequency: >-
  Частота вращения неизвестна; её заменяет частота тока, и скольжение двигателя не учтено.
missing-speed: >-
  Точка исключена из аппроксимации: у неё, в отличие от остальных, нет частоты вращения. Введите
  частоту вращения.
no-such-line: В `{name}` указана строка {entry}, но точки в ней нет. Проверьте {file}.
no-such-line.header: >-
  `header_line` указывает на строку {line}, где не начинается ни одна таблица. Исправьте его.
excluded-by-lab: Лаборатория исключила эту точку из аппроксимации (`exclude`).
excluded-by-lab.because: "Лаборатория исключила эту точку из аппроксимации. Причина: «{reason}»."
kept-by-lab: Лаборатория оставила эту точку независимо от проверок (`keep`).
kept-by-lab.because: "Лаборатория оставила эту точку независимо от проверок. Причина: «{reason}»."
keep-and-exclude: >-
  Строка указана и в `keep`, и в `exclude`; она исключена. Уберите одно из двух в {file}.
same-id: >-
  {files:and} дают одно и то же имя испытания «{test}». Переименуйте или удалите один из файлов.
pooled: В испытании объединены файлы {files}.
facts-disagree: >-
  `{name}` различается в {sources:and}, хотя это одно испытание. Исправьте значение или задайте
  каждому свой `test`.
facts-disagree.power: >-
  В этой части испытания мощность электрическая, а в другой — на валу; на одну кривую их наносить
  нельзя.
accuracy-incomplete.unclaimed: >-
  В `accuracy` не заданы погрешности величин: {roles}. Поэтому не указана неопределённость величин:
  {quantities:and}. Добавьте их в {file}.
accuracy-incomplete.motor: >-
  КПД двигателя известен с погрешностью, а в `accuracy` она не задана. Без неё неопределённость
  мощности и КПД не указывается.
motor-load: >-
  Таблица `motor_efficiency` задана от {low_w} до {high_w}. Где мощность двигателя выходит за неё,
  взято ближайшее значение ({lines}). Дополните таблицу.
calibration: >-
  Срок калибровки прибора для величины «{role}» истёк {due}, до испытания ({date}). Если калибровка
  повторялась, добавьте её в список прибора в `instruments`.
calibration.old: >-
  Прибор для величины «{role}» откалиброван {calibrated}, более чем за {months} мес. до испытания
  ({date}). Добавьте более позднюю калибровку или срок действия этой, `due`.
calibration.later: >-
  Прибор для величины «{role}» откалиброван {calibrated}, после испытания ({date}). Исправьте дату
  или добавьте прежнюю калибровку в список прибора в `instruments`.
calibration.beyond: >-
  От этого показания величины «{role}» зависит заключение, а оно лежит вне таблицы поправок прибора.
  Задайте таблицу, которая его охватывает.
calibration.which: >-
  У прибора «{name}» несколько калибровок, а по дате испытания нельзя установить, какая действовала.
  Взята последняя.
calibration.unknown: >-
  По датам нельзя установить, действовала ли калибровка прибора для величины «{role}» на {date}.
  Запишите каждую в виде 2026-03-01.
calibration.doubtful: >-
  Срок калибровки прибора для величины «{role}» мог истечь к {date}, но по датам этого не
  установить. Запишите каждую в виде 2026-03-01.
correction: В показания величины «{role}» внесены поправки по таблице прибора.
correction.beyond: >-
  Таблица поправок величины «{role}» охватывает не все показания. Вне её они оставлены без поправки
  ({lines}).
correction.unsuited: >-
  Таблица поправок величины «{role}» не использована: в файле нет таких показаний в единицах того же
  рода. Запишите таблицу в единицах столбца.
reading-changed: "Строка исправлена с «{was}» на «{now}»: {by}, {at}."
constant-power: >-
  Величина «{role}» задана одним значением для всех строк, как на табличке, поэтому мощность и КПД
  не измерены. Добавьте столбец показаний или уберите это значение.
liquid: >-
  Жидкость названа «{name}», но плотность не задана, и расчёт ведётся как для воды. Расчёт напора по
  давлениям и расчёт КПД могут быть неверны.
liquid.viscous: >-
  Судя по вязкости, это не вода, но плотность не задана, и взята плотность воды. Расчёт напора по
  давлениям и расчёт КПД могут быть неверны.
which-gas: >-
  Газ не воздух и не опознан по названию, поэтому недостающие свойства взяты для воздуха. Мощность
  и КПД могут быть неверны.
which-gas.differs: >-
  В `gas` указано {name}, но `molar_mass` относится к другому газу; расчёт ведётся по молярной
  массе. Исправьте одно из двух.
which-gas.titled: >-
  В надписи над таблицей упомянут газ {name}, но в исходных данных не указано, на каком газе шло
  испытание.
no-power.polytropic: >-
  Политропный напор даёт степень повышения давления только вместе с мощностью или КПД. Расчёт
  ведётся как для адиабатного, поэтому она завышена на несколько процентов.
which-gas.ratio: Газ задан только молярной массой, и γ принят равным {gamma}.
corrected: >-
  Величины, приведённые к {temperature_c} и {pressure_pa} ({roles:and}), пересчитаны обратно на
  условия входа.
speed-by-frequency: >-
  Частота тока меняется, а значение `speed` одно. Принято, что оно относится к {frequency_hz} и
  пропорционально частоте. Для надёжности добавьте столбец частоты вращения.
rated-diameter: >-
  В исходных данных указан диаметр {wanted_diameter_m}, но такое колесо не испытано. Номинальная
  кривая и заключение относятся к {diameter_m}. Исправьте `rated_diameter` или испытайте это колесо.
family: >-
  Номинальная кривая и заключения относятся к варианту {rated}. Отдельные кривые построены для
  вариантов: {others:clauses}.
viscosity-drifts: >-
  Вдоль одной кривой вязкость меняется от {low_m2_s} до {high_m2_s}, то есть свойства жидкости
  непостоянны. Кривая отнесена к вязкости {middle_m2_s}. Снимите её заново при постоянной
  температуре жидкости.
cavitation-series: >-
  В строках {lines} давление на входе меняется при постоянной подаче, поэтому они приняты за
  кавитационное испытание.
mixed-curves.column: >-
  Столбец «{header}» делит точки на кривые (их {count}), различающиеся на величину до {share},
  поэтому каждая оформлена отдельным испытанием.
mixed-curves.rows: >-
  Строки образуют несколько кривых (их {count}; строки {lines:clauses}), различающихся на величину
  до {share}, поэтому каждая оформлена отдельным испытанием. Добавьте столбец с тем, что менялось:
  частотой вращения, диаметром колеса или заводским номером.
mixed-curves.sheets: >-
  Кривые на листах различаются на величину до {share}, чего у одного насоса не бывает, поэтому
  каждый лист — отдельное испытание.
mixed-curves.blocks: >-
  Кривые по разным таблицам различаются на величину до {share}, чего у одного насоса не бывает,
  поэтому каждая таблица — отдельное испытание; они нумеруются сверху вниз.
mixed-curves.pooled: >-
  `test` объединяет {sources:and}, но их кривые различаются на {share} и не могут принадлежать
  одному насосу. Проверьте частоты вращения и единицы или задайте каждому свой `test`.
mixed-curves.repeats: >-
  `test` объединяет {sources:and}, но их кривые различаются на {share}, что больше разброса. Кривая
  проведена между ними. Если насос или стенд менялись, задайте каждому свой `test`.
tapping: >-
  К напору добавлены потери на трение между фланцами и отборами давления при шероховатости
  {roughness_diameter_m}.
tapping.no-bores: "`tapping_distance` не даёт потерь для трубы с неизвестным диаметром."
npsh-plane: >-
  Принято, что прибор на входе стоит на уровне базовой плоскости колеса, к которой относят
  кавитационный запас.
same-id.case: >-
  Испытание «{test}» отличается от {others:and} только регистром букв, и в Windows их отчёты
  затёрли бы друг друга. Переименуйте одно из них.
device-name: >-
  В Windows имя «{test}» занято устройством, и отчёт не может так называться. Переименуйте файл
  или папку либо задайте `test`.

# --- Quality of the readings
swapped-gauges: >-
  Напор нигде не превышает нуля. Давление на входе выше, чем на выходе: не перепутаны ли приборы и
  верны ли единицы в заголовках? Исправьте заголовки или `columns` в {file}.
swapped-gauges.row: >-
  Давления легли бы на кривую, если поменять их местами: не перепутаны ли приборы в этой строке?
no-head: >-
  Напор нигде не превышает нуля. Верны ли знаки и единицы, работал ли насос? Исправьте заголовки или
  `columns` в {file}.
no-head.bores: >-
  Напор не превышает нуля, потому что скорость в трубах составила бы {velocity_m_s}. Не относятся ли
  `suction_diameter` и `discharge_diameter` к другому стенду? Если так, исправьте их там, где они
  заданы.
no-flow: Подача всюду отрицательна. Не установлен ли расходомер против потока? Исправьте знаки.
unit: >-
  {symptom} {cause} Ничего не исправлено. Проверьте единицы в заголовке или задайте их в `columns` в
  {file}.
symptom.impossible: КПД получается около {efficiency}, а больше 100 % он быть не может.
symptom.below-usual: >-
  КПД получается около {efficiency}, тогда как такие насосы обычно дают {usual_efficiency}.
symptom.low: КПД получается около {efficiency}, это очень мало.
symptom.high: КПД превышает {efficiency}, чего у насосов почти не бывает.
symptom.fast: Скорость жидкости в трубах получается {velocity_m_s}.
symptom.head-high: >-
  Напор выше, чем даёт такое колесо при этой частоте вращения (gH/u² = {ratio} на ступень).
  Проверьте `impeller_diameter` и `stages`.
symptom.head-low: >-
  Напор ниже, чем даёт такое колесо при этой частоте вращения (gH/u² = {ratio} на ступень).
  Проверьте `impeller_diameter` и `stages`.
guess.explained: "Это объяснила бы ошибка в единицах: {guesses:or}."
guess.of: "{role} ({unit})"
guess.in: "{names:and} — на самом деле в {unit}"
implausible: >-
  {symptom} Никакая из употребительных единиц этого не объясняет. Ничего не исправлено. Проверьте
  сведения в {file}, содержание столбцов и множители приборов.
impossible-efficiency.common: >-
  Невозможных значений КПД так много, что причина, видимо, общая для всех строк. Кривая мощности по
  этой таблице не строится.
implausible.bores: >-
  Скорость в трубах составила бы {velocity_m_s}, а при более широких трубах показания были бы
  обычными. Не относятся ли `suction_diameter` и `discharge_diameter` к другому стенду? Если так,
  исправьте их там, где они заданы.
duplicate-row: Строка до последней цифры повторяет строку {first_line} и учтена один раз.
duplicate-row.elsewhere: >-
  Строка до последней цифры повторяет строку {first_line} из {file} и учтена один раз.
unsteady: >-
  Режим неустановившийся: в строках {lines} {role} колеблется на {share}. Взято среднее. Проверьте,
  нет ли подсоса воздуха, помпажа или кавитации, и повторите замер.
unsteady.unsettled: >-
  В строках {lines} показания не устанавливаются, поэтому точка не получена. Если там должна быть
  точка, проверьте, нет ли подсоса воздуха, помпажа или движения задвижки, и повторите замер.
unsteady.throughout: >-
  Величина «{role}» колеблется примерно на {share} во всех точках, как бывает при помехах в сигнале
  приборов. Взяты средние значения.
lost-minus: "{role!c} — {reading}, а рядом {beside:and}: не потерян ли минус или не лишний ли он?"
lost-minus.alone: >-
  {role!c} — {reading}, а по остальным строкам ожидается около {expected}: не потерян ли минус или
  не лишний ли он?
decimal-place: "{role!c} — {reading}, а рядом {beside:and}: не сдвинута ли запятая?"
decimal-place.alone: >-
  {role!c} — {reading}, а по остальным строкам ожидается около {expected}: не сдвинута ли запятая?
stuck-gauge: >-
  {role!c} остаётся на уровне {reading}, хотя подача меняется (строки {lines}): не заедает ли
  прибор? Показания взяты как есть.
stuck-gauge.meter: >-
  {role!c} остаётся на уровне {reading}, хотя напор меняется (строки {lines}): не заедает ли
  расходомер? Показания взяты как есть.
results-disagree:
  other: >-
    Столбец «{header}» расходится с показаниями (строки {lines}; всего {count}): здесь в нём
    {theirs}, а величина «{role}» по показаниям равна {ours}. {cause} В отчёте использованы
    показания.
disagreement.rows: "Остальные строки сходятся: поищите опечатку или устаревшую формулу."
disagreement.unknown: >-
  Одним множителем это не объясняется. Проверьте формулу таблицы, а также заданные единицы, диаметры
  труб и высоты.
disagreement.npsh: Возможно, это требуемый кавитационный запас или он отсчитан от другого уровня.
disagreement.rated: После приведения к номинальным частоте вращения и плотности значения сходятся.
disagreement.stage: Значения сходятся, если столбец дан для одной ступени.
disagreement.overall: Значения сходятся, если столбец дан для агрегата.
disagreement.fraction: Значения сходятся, если в столбце доли, а не проценты.
disagreement.ratio: Они различаются в {times} раза; вероятная причина — {causes:or}.
disagreement.feet: футы вместо метров или наоборот
disagreement.horsepower: лошадиные силы вместо киловатт или наоборот
disagreement.litres: л/с вместо м³/ч или наоборот
disagreement.gallons: галлоны в минуту вместо м³/ч или наоборот
disagreement.imperial: британские галлоны вместо американских или наоборот
disagreement.sixty: минуты вместо секунд или часов
disagreement.phases: одна фаза вместо трёх (см. `phases`)
disagreement.gravity: "потерянное g: кгс вместо Н или метры вместо кПа"
disagreement.psi: psi вместо бар или наоборот
disagreement.decimal: неверная приставка единицы, например Вт вместо кВт
disagreement.stages: число ступеней или приводов
disagreement.motor: КПД двигателя (см. `motor_efficiency`)
disagreement.density: другая плотность, частота вращения или тарировочный коэффициент
disagreement.factor: неверная единица или постоянная в формуле либо в заголовке
disagreement.their-velocity: Значения сходятся, если столбец не включает скоростной напор.
disagreement.their-height: Значения сходятся, если в столбце не учтена разность высот приборов.
disagreement.their-both: >-
  Значения сходятся, если в столбце не учтены скоростной напор и разность высот приборов.
disagreement.height: "Напоры всюду различаются на {height_m}: задана ли и верна ли `gauge_height`?"
disagreement.our-velocity: >-
  Расхождение растёт как скоростной напор: добавьте `suction_diameter` и `discharge_diameter`.
disagreement.bores: "Расхождение растёт как скоростной напор: проверьте диаметры труб."
resolution: >-
  Величина «{role}» отсчитана с шагом {step}, то есть {share} от наибольшего значения: это едва ли
  больше одной значащей цифры. Её кривая и КПД не могут быть точнее. Запишите или выгрузите больше
  знаков.
motor-efficiency: >-
  {symptom} Это следует из `motor_efficiency`, {given_share}: агрегат в целом даёт {least_share},
  значит, КПД двигателя должен быть выше этого. Если КПД двигателя задан верно, проверьте единицы.
low-efficiency.viscous: КПД всего около {efficiency}; для столь вязкой жидкости это возможно.
low-efficiency.valve: >-
  КПД всего около {efficiency}. Положение задвижки не менялось, и режим может быть далёк от
  оптимального.

# --- The lab's suites. Under `stock.` are the shipped suites' descriptions, to the letter
no-suites: В expectations/ нет ни одного правила, поэтому правдоподобие показаний не проверяется.
lab-rule: "{name!c}: {amount}, а {file} требует {limits:and}."
lab-rule.unbounded: "{name!c}: {amount}, это нарушает правило из {file}."
lab-rule.kept: Точка всё же учтена, так как указана в `keep`.
lab-rule.fails: Испытание не проходит проверку {kind} по столбцу «{column}».
lab-rule.whole: "{cause} Правило задано в {file}."
suite.not-json: >-
  {file}, строка {line}: нарушен синтаксис JSON. Поищите пропущенную запятую, кавычку или скобку.
suite.broken: >-
  {file}: Great Expectations не может применить этот набор. Пределы задаются числами в СИ, без
  единиц, а каждому `$PARAMETER` нужно значение в `suite_parameters`. Сравните с набором, который
  создаёт `pumpbench init`. Сообщение библиотеки: {detail}
suite.excludes: "{file}: `excludes` не может быть «{text}». Допустимы: {known}."
suite.unworkable: >-
  {file}: проверку {kind} по столбцу «{column}» выполнить нельзя. Проверьте её аргументы. Доступные
  столбцы: {known}.
stock.below-vapour-pressure: >-
  Это ниже давления насыщенного пара: жидкость кипела бы во всасывающей трубе. Проверьте показание и
  единицу прибора, а также температуру.
stock.check-unit: Проверьте показание и его единицу.
stock.negative-flow: >-
  При закрытой задвижке расходомер может показывать чуть меньше нуля, но не настолько. Верен ли
  знак?
stock.negative-head: >-
  При наибольшей подаче напор может быть чуть меньше нуля, но не настолько. Верны ли знаки, не
  перепутаны ли приборы?
stock.impossible-speed: Работал ли насос, был ли включён тахометр?
stock.impossible-power: Работающий насос потребляет мощность. Верен ли знак, был ли включён прибор?
stock.impossible-efficiency: Подача, напор и мощность не могут быть верны одновременно.
stock.beyond-a-fan: >-
  Выше 30 кПа поправка на сжимаемость для вентилятора неверна. Проверьте единицу или укажите
  `machine: compressor`.
stock.too-cool: >-
  Газ выходит холоднее, чем после одного лишь сжатия. Проверьте термометры или добавьте `cooled:
  yes`.
stock.impossible-delivery: >-
  Подача больше теоретической. Проверьте `displacement` (за один оборот) и единицу подачи.
stock.heat-balance: >-
  Газ получает больше мощности, чем даёт вал. Проверьте термометры, подачу и то, абсолютные ли
  давления.

# --- The workbook. Labs script against its English names
sheet.summary: Сводка
sheet.readings: Показания
sheet.points: Точки
sheet.curves: Кривые
sheet.findings: Замечания
sheet.item: величина
sheet.value: значение
sheet.grade: "{verdict}, класс {grade}"
sheet.equations: Уравнения
sheet.term: Q^{power}, Q в м³/с
sheet.introduction: Укажите, что показывают приборы стенда и в каких единицах.
sheet.name: Название испытания
sheet.start: Начать
sheet.not-read: не измеряется
sheet.wrong-unit: Величина «{role}» не измеряется в {text}. Выберите другую единицу.
sheet.no-inlet: >-
  Давление на выходе даёт напор только вместе с прибором на входе. Выберите его или перепад
  давления.
sheet.no-speed: Момент даёт мощность только вместе с частотой вращения. Добавьте её.
sheet.not-ours: >-
  Файл {name} создан не на этой странице или позже изменён вне её, поэтому здесь его править нельзя.
  Продолжайте в самом файле или начните новое испытание.
sheet.no-number: >-
  «{text}» — не число, поэтому строка пока не сохранена. Введите его без единицы и без разделителя
  тысяч.
sheet.finish: Отчёт, насос и гарантия
sheet.enter: Ввод
sheet.correct: Исправить строку
sheet.unsent: "Хранится в браузере и пока не сохранено:"
sheet.keys: >-
  Enter переводит в следующую ячейку, а в последней сохраняет строку. ↑ возвращает строку для
  исправления, Esc отменяет. Чтобы вычеркнуть строку, очистите её ячейки.
sheet.struck: вычеркнуто на стенде
sheet.corrected-by: Прежние значения сохраняются. Исправил
sheet-unit.m3/s: м³/с
sheet-unit.kg/m3: кг/м³
sheet-unit.rpm: об/мин
sheet-unit.percent: "%"
sheet-unit.m: м
sheet-unit.W: Вт
sheet-unit.m2/s: м²/с
sheet-unit.deg: град
sheet-unit.Hz: Гц
sheet-unit.N*m: Н*м
sheet-unit.m/s: м/с
sheet-unit.Pa: Па
sheet-unit.degC: °C
value-of.head: напор
value-of.power: мощность
value-of.all: целиком
value-of.rated: приведённая
value-of.tested: опытная
value-of.electrical: электрическая
value-of.member: вариант
value-of.run-out: срыв
value-of.service: рабочая жидкость
value-of.pump: насос
value-of.brake: тормоз
value-of.turbine: турбина
severity.error: ошибка
severity.warning: замечание
severity.note: примечание

# --- Findings on the curves
no-points: Не осталось ни одной точки с пригодным напором. См. остальные замечания.
outlier: "{symptom!c}. {cause}"
outlier.symptoms: "{symptoms:and}"
outlier.unexplained: Верно ли снято показание?
outlier.misread: >-
  {role!c} — {reading}, а по остальным строкам ожидается около {expected}: верно ли снято показание?
outlier.swapped-digits: >-
  {role!c} — {reading}, а по остальным строкам ожидается около {expected}: не переставлены ли цифры
  в числе {true}?
outlier.mistyped-digit: >-
  {role!c} — {reading}, а по остальным строкам ожидается около {expected}: не набрано ли {true} с
  ошибкой в одной цифре?
outlier.copied: >-
  {role!c} — {reading}, а по остальным строкам ожидается около {expected}. То же число стоит в
  соседней ячейке: не оттуда ли оно?
outlier.exchanged: >-
  {role!c} — {reading}, а по остальным строкам ожидается около {expected}: не поменялись ли местами
  это число и {other}?
outlier.effect: При записанном значении {symptoms}.
outlier.another-curve: >-
  Эти строки одинаково отклоняются от остальных: в среднем {symptoms}. Не относятся ли они к другой
  кривой: к другой частоте вращения, другому насосу или другому диапазону прибора?
rival.instrument: >-
  Другое объяснение: {role} — {reading}, а по остальным строкам ожидается около {expected}. Для
  проверки снимите точку заново, начав с величины «{role}».
rival.row: >-
  Другое объяснение: в строке {line} {role} — {reading}, а по остальным строкам ожидается около
  {expected}. Для проверки снимите эту точку заново.
rival.misreading: >-
  Другое объяснение: в строке {lines} неверны сразу несколько показаний. Для проверки снимите эту
  точку заново.
rival.scatter: Возможно, это лишь разброс. Для проверки снимите точку заново.
rival.bend: >-
  Другое объяснение: кривая здесь действительно изгибается (строка {lines}). Для проверки снимите
  ещё одну точку рядом.
rival.run-out: >-
  Другое объяснение: срыв напора (строки {lines}). Для проверки снимите ещё одну точку при чуть
  меньшей подаче.
rival.relief: >-
  Другое объяснение: открылся предохранительный клапан (строки {lines}). Для проверки снимите ещё
  одну точку при чуть меньшем давлении.
rival.limit: >-
  Другое объяснение: привод ограничивает мощность (строки {lines}). Это покажет частота вращения в
  этих точках.
rival.another-curve: >-
  Другое объяснение: строки {lines} относятся к другой кривой. Для проверки снимите заново одну из
  этих точек.
controlled: >-
  С ростом подачи частота вращения неуклонно падает с {high} до {low}, как у регулируемого насоса на
  пределе мощности. Точки образуют одну кривую при измеренных частотах и не пересчитываются. Чтобы
  привести их к одной частоте, укажите `rated_speed`.
controlled.power: >-
  В строках {lines} мощность постоянна, а напор падает, как у регулируемого насоса на пределе
  мощности. Все точки входят в аппроксимацию.
not-contested: >-
  В файле слишком много испытаний ({count}), и `check` не ищет в них выпадающие точки. Это сделает
  обычный запуск.
outlier.head-above: напор на {departure_m} выше кривой
outlier.head-below: напор на {departure_m} ниже кривой
outlier.power-above: мощность на {departure_w} выше кривой
outlier.power-below: мощность на {departure_w} ниже кривой
outlier.off-system: >-
  Напор отклоняется на {departure_m} от характеристики сети, построенной по остальным точкам,
  поэтому эта точка в аппроксимацию не входит. Не трогали ли задвижку? Проверьте показания.
outlier.sweep-power: Мощность резко выпадает из ряда и исключена. Не сдвинута ли запятая?
outlier.series: >-
  Напор {head_m} выпадает из своей серии: с уменьшением кавитационного запаса он может только
  падать. Нет ли описки в давлении?
stray-speed: >-
  При {speed} для кривой мало точек. Эта точка показана, но в аппроксимацию не входит.
stray-speed.off: >-
  При {speed} для кривой мало точек. Эта точка показана, но в аппроксимацию не входит. Она
  отстоит на {share} от кривой ближайшей частоты вращения. Снимите больше точек при этой частоте.
speed-sweep: >-
  Точки (их {count}) сняты при разной частоте вращения и одном положении задвижки, поэтому описывают
  сеть, а не насос. Её статический напор {static_head_m} (от {low_m:number} до {high_m} при
  доверительной вероятности 95 %). {effect}
speed-sweep.static: >-
  При наличии статического напора изменение частоты вращения смещает режим по характеристике насоса,
  и эти точки отклоняются от законов пропорциональности из-за сети. Сам насос оценивается только при
  равных Q/n.
speed-sweep.friction: >-
  При столь малом статическом напоре рабочая точка следует законам пропорциональности.
speed-sweep.alone: >-
  По одной такой серии нельзя судить, выполняются ли для насоса законы пропорциональности. Добавьте
  характеристику, снятую дросселированием при одной частоте вращения.
too-few-points: >-
  Для кривой нужны достоверные точки хотя бы при трёх разных подачах, поэтому она не построена.
  Снимите больше точек, а для кавитационного испытания укажите `kind: cavitation`.
too-few-points.left: Для кривой{at} осталось мало достоверных точек. Снимите ещё.
few-points: >-
  Кривая{at} построена всего по {count} точкам, поэтому ошибка в одной из них может остаться
  незамеченной. Снимите ещё.
mixed-speeds: >-
  Точки сняты при частоте вращения от {low_rpm:number} до {high_rpm}, и ни при одной частоте их не
  хватает на кривую. Они объединены в одну кривую по законам пропорциональности.
poor-fit.both: >-
  Разброс напора относительно кривой составляет {head_percent}, а мощности — {power_percent}. Не
  смешаны ли разные насосы или частоты вращения, установились ли подача и частота вращения?
poor-fit.one: >-
  {role!c}: разброс относительно кривой составляет {scatter_percent}, а остальные показания
  согласуются. Проверьте способ измерения и снимайте только установившиеся показания.
poor-fit.head: >-
  {role!c}: разброс относительно кривой составляет {scatter_percent}. Установились ли это показание
  и подача, не смешаны ли разные насосы или частоты вращения?
poor-fit.efficiency: >-
  КПД по кривой достигает 100 %, значит, какое-то показание неверно. Проверьте точки на графике.
best-not-bracketed: >-
  Оптимальный режим не охвачен замерами: КПД наибольший на краю измеренного диапазона, и максимум
  может лежать за ним. Расширьте диапазон, если позволяет стенд.
narrow-range: >-
  Подачи так близки, что наклон кривой неотличим от разброса. Снимите точки при других положениях
  задвижки.
rising-curve: >-
  При номинальной частоте вращения на участке {stretches:and} напор растёт с увеличением подачи. При
  работе на восходящей ветви возможен помпаж.
rising-curve.stretch: от {low_m3_s} до {high_m3_s}
rising-curve.throughout: >-
  Напор растёт с подачей во всём диапазоне, а у насоса так бывает лишь при малых подачах. Проверьте
  единицы и знаки давлений и диаметры труб.
far-from-rated: >-
  Номинальная частота вращения, {rated}, далека от ближайшей испытанной, {tested}. Проверьте обе:
  приведённая характеристика целиком опирается на законы пропорциональности.
short-run: >-
  Точки при {speed} охватывают лишь часть диапазона. За их пределами форма приведённой
  характеристики взята с других частот вращения. Для надёжности снимите при этой частоте весь
  диапазон.
affinity-shape: >-
  При {speed} напор следует законам пропорциональности лишь в среднем: местами он отклоняется не
  менее чем на {gap_percent}. Проверьте, нет ли кавитации, подсоса воздуха или смещения нуля
  расходомера.
affinity: >-
  По сравнению с {reference} при равных Q/n есть отклонения от законов пропорциональности:
  {details:clauses}. Статический напор вызвать этого не может. {cause}
affinity.head: при {speed} по напору {head_percent:+}
affinity.both: при {speed} по напору {head_percent:+} и по мощности {power_percent:+}
affinity.undecided: >-
  По этим данным нельзя судить, выполняются ли законы пропорциональности в пределах допуска. Нужно
  больше точек в том же диапазоне Q/n.
affinity.causes: >-
  Проверьте кавитацию и подсос воздуха, трение в уплотнениях и подшипниках, нули приборов и частоту
  вращения.
affinity.viscous: На вязкой жидкости это ожидаемо и не говорит о неисправности.
run-out:
  other: >-
    При {flow_m3_s} начинается срыв напора (строки: {lines}), как при кавитации на наибольшей
    подаче. Эти точки (их {count}) показаны, но в аппроксимацию не входят.
run-out.decides: >-
  Точки срыва не входят в аппроксимацию, поэтому рабочая зона кончается при {end_m3_s}, а
  оптимальный режим лежит не дальше. С ними зона доходила бы до {other_m3_s}. Снимите ещё одну точку
  перед срывом или повторите эти точки при большем давлении на входе.
extended: >-
  Опыт при {speed} охватывает участок номинальной кривой от {low_m3_s:number} до {high_m3_s}.
  Остальное (штриховая линия) пересчитано с других частот вращения, которые с ним согласуются.
friction: >-
  Мощность отклоняется от кубического закона так, как при постоянном моменте трения около
  {torque_n_m}: в уплотнениях и подшипниках или из-за смещения нуля моментомера.

# --- Findings on the guarantee
unknown-grade: >-
  Класса «{name}» нет среди известных: {known}. Исправьте его или добавьте в
  expectations/grades.yaml.
default-grade: В гарантии не указан класс, поэтому принят {grade}. {own}
default-grade.own: Для мощности {power_w} стандарт по умолчанию дал бы {outcomes}.
default-grade.by-use: >-
  Для мощности {power_w} класс по умолчанию зависит от назначения (`application`):
  {outcomes:clauses}.
default-grade.outcome: "класс {grade}: {verdict}"
default-grade.no-power: Для выбора класса по стандарту нужна мощность на валу, а она неизвестна.
default-grade.unknown-use: "Значение `application` «{name}» не входит в список: {known}."
default-grade.application: >-
  Класс не согласован, поэтому принят {grade}: он задан стандартом для мощности {power_w} и
  назначения «{application}».
not-evaluable: Выполнение гарантии оценить нельзя. {reasons:sentences} Выполните недостающие замеры.
marginal: >-
  Заключение о приёмке пограничное: граница допуска лежит в пределах неопределённости замеров. Его
  уточнят дополнительные точки вблизи гарантийной.
acceptance-points: >-
  Для приёмочного испытания нужно не менее пяти точек, а здесь их {count}. Снимите ещё.
acceptance-points.near: >-
  Нет опытной точки в пределах {share} {sides:or} гарантированной подачи, а для приёмки она нужна.
  Выполните измерение при такой подаче.
side.below: ниже
side.above: выше
acceptance-excluded: >-
  Эта исключённая точка лежит у гарантированной подачи, и от неё может зависеть заключение.
  Повторите замер до подписания.
acceptance-speed: >-
  Частота вращения в опыте составляет {share} номинальной — вне пределов от {low_percent:number} до
  {high_percent}. Испытайте ближе к номинальной.
acceptance-speed.cavitation: >-
  Частота вращения в кавитационном опыте составляет {share} номинальной — вне пределов от
  {low_percent:number} до {high_percent}, и пересчёт NPSH3 по n² ненадёжен. Испытайте ближе к
  номинальной.
acceptance-speed.as-tested: >-
  Гарантия оценена при частоте вращения опыта, {speed_rpm}. Если частота задана договором, укажите
  `rated_speed`.
acceptance-speed.efficiency: >-
  Частота вращения в опыте составляет {share} номинальной. КПД переносится без поправки лишь в
  пределах от {low_percent:number} до {high_percent}. Испытайте ближе к номинальной или согласуйте
  поправку.
check.outside: Гарантированная подача вне измеренного диапазона.
check.range-ends: Измеренный диапазон кончается внутри допуска по подаче.
check.head-not-met: Кривая не проходит через гарантированный напор.
check.electrical: Известна только электрическая мощность двигателя, а не мощность на валу.
check.no-power: Нет кривой мощности.
check.line-outside: Луч через гарантийную точку пересекает кривую вне измеренного диапазона.
check.no-cavitation: Нет кавитационного испытания.
check.stated: По значению из файла, а не по испытанию.
npsh-stated: >-
  Кавитационный запас оценён по требуемому значению, указанному в файле. Здесь он не испытывался.
check.no-npsh3: NPSH3 не определён ни при гарантированной подаче, ни по обе стороны от неё.
check.no-curve: Нет напорной характеристики.
check.no-speed: >-
  Частота вращения в опыте неизвестна, поэтому привести результаты к номинальной нельзя.
check.not-reached: Опыт не доходит до этой подачи.
check.fails-sooner: Напор ниже предела уже при меньшей подаче.
check.no-service: Нет кривых для рабочей жидкости.
check.no-polynomial: Для многочлена такой степени слишком мало разных подач.
check.not-measured: Измерение не выполнялось.
check.unread: Один из столбцов, где она может быть записана, не прочитан.
check.gaps: "Строки без показаний: {lines}."
check.not-preferred: В предпочтительной области измерений нет.
check.no-reference: Нет прежнего испытания (`reference`) с кривой при этой подаче.
check.far-speed: >-
  Частота вращения в опыте слишком далека от номинальной; пересчёт возможен лишь по согласованию.
small-pump-rule: >-
  Класс {grade} предназначен для насосов до {most_w}, а этот потребляет {power_w}. Проверьте класс
  по договору.
polynomial-degree: "{grade} требует многочлен степени не ниже {least}. Увеличьте `polynomial`."
two-verdicts: >-
  Заключение зависит от точек, отсеянных проверками (строки {lines}). С ними: {with_them}. Без них:
  {without}. Снимите их заново или решите вопрос через `keep` либо `exclude`.
two-verdicts.by-lab: >-
  Заключение зависит от решения лаборатории в `keep` или `exclude` ({lines}). Без него оно могло бы
  быть: {verdict}. В протоколе приведены оба. Чтобы снять вопрос, повторите эти точки.
of-duty: "Режим {duty}: {said}"
preferred-region: >-
  Гарантированная подача составляет {share} оптимальной — вне предпочтительной области от
  {low_percent:number} до {high_percent}. Проверьте, подходит ли насос для этого режима.
preferred-region.rated: >-
  Гарантированная подача составляет {share} оптимальной. Рекомендуется от {low_percent:number} до
  {high_percent}.
preferred-region.unknown: "Предпочтительная область неизвестна: максимум КПД не охвачен замерами."
rise-to-shutoff: >-
  От гарантированной подачи до нулевой напор возрастает на {rise_percent}. Для параллельной работы
  нужно не менее {least_percent}.
rise-to-shutoff.unsteady: >-
  Для параллельной работы нужен непрерывный рост напора к нулевой подаче, а здесь его нет.
instruments: >-
  Величина «{role}» в гарантийной точке определена с погрешностью ±{found_percent}, а класс {grade}
  допускает ±{limit_percent}. Основной вклад даёт прибор для величины «{instrument}»: возьмите более
  точный.
instruments.overall: >-
  С учётом разброса показаний величина «{role}» в гарантийной точке определена с погрешностью
  ±{found_percent}, а класс {grade} допускает ±{limit_percent}. Основной вклад: {instrument}.
  Снимите больше отсчётов или измерьте точнее.
fluctuation: >-
  Величина «{role}» в гарантийной точке колеблется около среднего на ±{share}, а класс {grade}
  допускает ±{limit_percent}. Успокойте режим или задемпфируйте прибор и повторите точку.
unjudged-column: >-
  Величина «{role}» оценивается по худшему показанию, но эти столбцы не прочитаны как её показания:
  {columns}.
not-judged: "{what}: гарантированное значение по этому классу не оценивается."
instruments.unknown: >-
  Пригодность стенда для класса {grade} неизвестна для величин {roles:and}: в `accuracy` не заданы
  пределы их погрешности.
instruments.good: Точность приборов достаточна для класса {grade}.
viscous: >-
  Кривые для вязкости {viscosity_m2_s} не построены: {reason}. Испытайте насос на самой жидкости.
viscous.not-water: метод исходит из испытания на воде, а здесь жидкость иной вязкости
viscous.no-best: для метода нужны частота вращения и точка наилучшего КПД на воде
viscous.too-thick: ANSI/HI 9.6.7 применим лишь до {most_m2_s}
viscous.large-b: параметр B равен {b}, а ANSI/HI 9.6.7 применим лишь при B меньше {most}
viscous.not-radial: >-
  nq насоса равен {nq}, а ANSI/HI 9.6.7 применим лишь к радиальным насосам, до {most}
viscous.density: >-
  Плотность рабочей жидкости не задана, и мощность рассчитана по плотности испытательной.
viscous.unsure-best: >-
  Кривые для рабочей жидкости опираются на точку наилучшего КПД на воде, а этот опыт её не
  определяет. Снимите точки и за максимумом КПД, измеряя мощность на валу.
viscous.beyond-data: >-
  Подача или напор насоса лежат вне данных, по которым составлен ANSI/HI 9.6.7, поэтому кривые для
  рабочей жидкости менее надёжны.
viscous-speed: >-
  Опыт при {tested} пересчитан на {rated} как для воды. При вязкости {viscosity_m2_s} законы
  пропорциональности не выполняются: на меньших частотах вязкие потери сказываются сильнее.
  Испытайте при номинальной частоте.
viscous-speed.others: >-
  При вязкости {viscosity_m2_s} законы пропорциональности выполняются лишь приближённо. Кривые для
  неиспытанных частот вращения пересчитаны как для воды.
mei: Индекс минимальной эффективности ниже {least}, требуемого Регламентом (ЕС) 547/2012.
mei.out-of-scope: >-
  Индекс минимальной эффективности не рассчитан: случай вне области действия Регламента (ЕС)
  547/2012. Причина: {reasons:clauses}.
mei.beyond: "{what} — {amount}, а требуется {allowed}"
mei.more-stages: >-
  Индекс рассчитан при числе ступеней {stages}. Регламент требует {least} или ближайшее большее из
  выпускаемых.
scope.stages: число ступеней
scope.type_number: быстроходность
scope.flow_m3_s: оптимальная подача
scope.head_m: напор
scope.power_w: мощность
scope.pressure_pa: перепад давления
scope.temperature_c: температура воды
scope.viscosity_m2_s: вязкость
scope.density_kg_m3: плотность
mei.unable: "Индекс минимальной эффективности не рассчитан: {reason}."
mei.unknown-type: "`pump_type` равен «{name}», а должен быть {known:or}"
mei.no-best: нужны частота вращения и опыт, охватывающий точку наилучшего КПД
mei.not-on-water: нужна мощность на валу при работе на воде
mei.speed: >-
  номинальная частота вращения {speed_rpm}, а постоянные для этого типа заданы лишь для
  {known_rpm:or}
mei.range: нужен КПД при подачах от {low_m3_s} до {high_m3_s}
mei.other-pump: у типа {name} не бывает такого числа ступеней или входов
acceptance-run-out: >-
  Гарантия оценивается при {flow_m3_s}, а срыв напора начинается с {onset_m3_s}, поэтому заключение
  опирается на точки срыва. Так же выглядела бы и опечатка в давлении. Снимите их заново до
  подписания.
reference: Сравнение с испытанием из `reference` не выполнено. {cause}
reference.draft: >-
  По испытанию {test}, взятому за базу, остаются нерешённые вопросы, и его кривая может быть
  неверна. Они перечислены в его отчёте.
reference.unfit: >-
  Границы должны быть взяты из прежнего испытания этого же насоса, а у {test} другой заводской номер
  или более поздняя дата. Исправьте `reference`.
agreed: >-
  В `agreed` указано `{name}`, но такого отступления от стандарта в испытании нет, и запись ни на
  что не влияет.
compare.machines: >-
  {test} — машина другого рода или такая, к которой законы пропорциональности неприменимы.
compare.no-speed: >-
  Частота вращения известна лишь в одном из двух испытаний ({test} или другом), и привести их к
  одной нельзя. Укажите `speed` в обоих.
compare.no-overlap: При одной частоте вращения у {test} и {other} слишком мал общий диапазон подач.
compare.no-reference: >-
  Другого испытания «{test}» с характеристикой нет. Укажите его имя так, как оно дано в списке
  испытаний.
compare.alone: Укажите не менее двух испытаний. Первое служит базой сравнения.
efficiency-not-judged: >-
  По этому стандарту КПД не оценивается: гарантировано {guaranteed_efficiency}, получено
  {found_efficiency}.

# --- Findings on cavitation
no-npsh: Для кавитационного испытания нужно давление на входе в каждой точке. Добавьте этот столбец.
short-series: >-
  При этой подаче мало точек для частной кавитационной характеристики (строки {lines}), NPSH3 по ним
  не определяется. Снижая давление на входе, держите подачу постоянной.
first-stage: >-
  Кавитирует только первая ступень из {stages}, поэтому NPSH3 определён по падению на 3 % напора
  одной ступени.
noisy-series: >-
  В серии при {flow_m3_s} разброс напора почти равен падению, по которому определяют NPSH3, поэтому
  NPSH3 ненадёжен. Измеряйте напор точнее.
npsh3-not-reached: >-
  В серии при {flow_m3_s} напор не падает на 3 %, и NPSH3 не достигнут: он меньше {npsh_m}. Снижайте
  давление на входе дальше.
no-plateau: >-
  В серии при {flow_m3_s} напор падает уже при наибольшем кавитационном запасе, поэтому NPSH3 может
  быть занижен. Начните с большего давления на входе.
head-dip: >-
  В серии при {flow_m3_s} напор до срыва падает на 3 % и восстанавливается. NPSH3 определён по
  срыву; проверьте показания.
coarse-series: >-
  В серии при {flow_m3_s} падение напора на 3 % пройдено за один шаг, поэтому NPSH3 может быть от
  {low_m:number} до {high_m}. Снимите промежуточные точки.

# --- The pump at work
surge: "{remark}"
meeting.at: При {speed_rpm}.
meeting.beyond: Насос вышел бы за наибольшую измеренную подачу, а кривая не экстраполируется.
meeting.surge: >-
  Опасность помпажа: характеристика сети пересекает восходящую ветвь характеристики насоса. Насос
  может перескакивать с одного режима на другой или не открыть обратный клапан при пуске.
meeting.static-head: "Подачи нет: насос не преодолевает статический напор."
meeting.nowhere: "Подачи нет: во всём диапазоне подач потребный напор сети выше напора насоса."
meeting.below: Подача была бы меньше наименьшей измеренной, или её не было бы вовсе.
set.static-head: "Подачи нет: насосы не преодолевают статический напор."
set.nowhere: >-
  В измеренных диапазонах у насосов нет рабочей точки в этой сети, а кривые не экстраполируются.
set.surge: >-
  Опасность помпажа: возможны несколько режимов или работа на восходящей ветви, и подача может
  перебрасываться с насоса на насос.
set.shut-out: >-
  У насоса {test} может закрыться обратный клапан. Тогда он работает без подачи и греется.
set.densities: Насосы приведены к жидкостям разной плотности, и мощность каждого дана для своей.
cannot: "{method!c} эту подачу получить нельзя: {reason}."
cannot.unsteady: насос не удержится на этом режиме
cannot.outside: подача вне измеренного диапазона
cannot.too-weak: напор насоса при ней меньше, чем нужно сети
cannot.beyond: насос вышел бы за наибольшую измеренную подачу
cannot.only-lower: так подачу можно только уменьшить
cannot.no-speed: в испытании нет частоты вращения
cannot.no-similar: подобный режим вне измеренного диапазона
method.throttle: дросселирование
method.bypass: перепуск
method.speed: частота вращения
method.trim: обточка колеса
method.stages: число ступеней
method.air: впуск воздуха
by.throttle: дросселированием
by.bypass: перепуском
by.speed: изменением частоты вращения
by.trim: обточкой колеса
by.stages: снятием ступеней
by.air: впуском воздуха
setting.throttle: потери в задвижке {valve_loss_m}
setting.bypass: перепуск {bypass_flow_m3_s}
setting.speed: "{speed_rpm}"
setting.speed-in-full: "{speed_rpm} (прямым пересчётом: {naive_speed_rpm})"
setting.trim: "{share} диаметра"
setting.trim-in-full: "{diameter_m}, {share} диаметра"
setting.air: "{share} воздуха по объёму (оценка)"
setting.stages: снять {stages_removed}, оставить {stages}
setting.air-in-full: >-
  в среднем {share} воздуха; на входе — {volumes} объёма воздуха на объём жидкости
duty.outside: Насос {test} испытан только от {low_m3_s} до {high_m3_s}.
duty.not-positive: Частота вращения, диаметр и число ступеней должны быть больше нуля.
duty.no-speed: У {test} нет исходной частоты вращения. Укажите `speed` в исходных данных.
duty.no-diameter: >-
  У {test} нет исходного диаметра колеса. Укажите `impeller_diameter` в исходных данных.
duty.two-questions: --flow и --excess-head — два разных вопроса. Задавайте их по одному.
duty.one-pump: --flow и --excess-head относятся к одному насосу. Уберите --parallel и --series.
duty.overload: >-
  Насос работает вне рабочей зоны и потребляет больше, чем заложено при выборе двигателя.
duty.far-speed: >-
  Частота вращения {speed_rpm} далека от всех испытанных, поэтому ответ целиком опирается на законы
  пропорциональности.
duty.deviates: >-
  Этот насос отклоняется от законов пропорциональности, поэтому между испытанными частотами вращения
  ответ менее надёжен.
duty.deep-trim: >-
  Закону обточки нельзя доверять при {share} испытанного диаметра. Обычно такой насос обтачивают не более чем на
  {cut_share} (справочное значение из expectations/standards.yaml).
duty.air: >-
  Впуск воздуха оценён приближённо: снижение напора на {head_share} экономит лишь около {power_share} мощности. Расход
  воздуха дан для атмосферного давления на входе.
duty.with: При регулировании {method}. {remark}
duty.plot: Для --plot нужен файл вне raw/ с расширением {kinds:or}.
duty.doubtful: "Кривые {test} сомнительны: возможна ошибка в единицах. См. отчёт."
duty.electrical: Для {test} даны электрическая мощность и КПД насосного агрегата.
duty.option: "{option}: {cause}."
duty.through: Полный напор при этой подаче (--through) не может быть меньше статического.
duty.no-system: >-
  В исходных данных {test} нет `system`. Добавьте сеть или задайте и --static-head "30 м", и
  --through "61 м3/ч" "71 м".
duty.overload-by: >-
  При регулировании {method} насос потребляет {power_w}, что перегрузит этот двигатель.
duty.on-water: Ответы для {test} даны по кривым на воде, а не при `rated_viscosity`.
duty.viscous: Насос испытан на вязкой жидкости, а другая частота вращения рассчитана как для воды.
duty.no-angles: "{test} испытан лишь при одном угле лопастей, а закона пересчёта на другой нет."
duty.far-angle: "{test} испытан при углах от {low_deg} до {high_deg}, а за их пределы пересчёта нет."
duty.apart: У соседних кривых {test} нет общего участка подобных режимов, поэтому промежуточную построить нельзя.
duty.past-family: >-
  Диаметр, равный {share} номинального, лежит вне испытанного семейства. Пересчёт сделан от
  ближайшего колеса; показатель обточки по замерам — {exponent}.
duty.assumed-trim: >-
  Показатель обточки принят равным 1, а КПД — неизменным. Обычно показатель близок к {usual}, и
  тогда напор ниже на {share}. Обтачивайте постепенно, испытайте второй диаметр или задайте
  --trim-exponent.
answer.pump: "Насос: {test}; {state:clauses}"
answer.stages:
  one: "{count} ступень"
  few: "{count} ступени"
  other: "{count} ступеней"
answer.parallel: "Параллельно с ним: {test}"
answer.series: "Последовательно с ним: {test}"
answer.system: "Сеть: {equation}"
answer.points: Рабочие точки
answer.no-point: Рабочей точки нет.
answer.shares: Доля каждого насоса в подаче {flow}
answer.options: Способы регулирования
answer.motor: >-
  Двигатель: не менее {required} (в рабочей зоне нужно до {largest}, коэффициент запаса {margin}).
answer.motor-size: "Ближайшая достаточная мощность по ряду {series}: {rating_w}."
answer.start-shut: "Пускайте при закрытой задвижке: так мощность наименьшая."
answer.start-open: "Пускайте при открытой задвижке: к нулевой подаче мощность растёт."
answer.flow-begins: При этом статическом напоре подача начинается с {speed_rpm}.
stored.unknown: Для испытания «{test}» нет результатов. Сначала выполните `dvc repro`.
stored.misspelt: >-
  Для испытания «{test}» нет результатов. Возможно, имелось в виду «{close}»? Если оно новое,
  сначала выполните `dvc repro`.
stored.damaged: Файл {file} повреждён или создан более новой версией. Сначала выполните `dvc repro`.
stored.refused: Испытание {test} не обработано, и кривых у него нет. Причина указана в отчёте.
stored.no-curve: >-
  У {test} нет характеристики. Причина указана в отчёте; если кривая там есть, выполните `dvc
  repro`.
stored.stale: >-
  Файл raw/{name} изменился после обработки {test}, и результат устарел. Выполните `dvc repro`.
select.no-tests: "Выбирать не из чего: результатов нет. Сначала выполните `dvc repro`."
select.none: >-
  Ни один из испытанных насосов ({count}) не даёт этого режима ни обычной обточкой, ни при частоте вращения, близкой к
  испытанным.
select.found: "Подходящих насосов: {count} из {total} испытанных. Первым идёт самый экономичный."
select.more: Остальные ({count}) покажет --json.
select.by-as-tested: без изменений
select.by-trim: обточка до {share}
select.by-speed: частота вращения
select.faster: Нужна частота вращения выше испытанной и номинальной. Согласуйте с изготовителем.
select.outside: Режим лежит вне его рабочей зоны.
select.rejected: Этот насос не подтвердил гарантированные показатели.
scale.title: Насос, подобный {test}
scale.at-best: в оптимальной точке
scale.at-motor: с двигателем на {frequency_hz}
scale.size: Масштаб
scale.model: η модели
scale.estimate: η и N учитывают масштабный эффект по Муди; это оценка. Показатель задан в expectations/standards.yaml.
scale.curve: Его характеристики при {speed_rpm}
scale.criteria: "Критерии массы модели: {criteria}"
scale.mass: >-
  Масса: около {mass_kg} (от {low_kg:number} до {high_kg}) по испытаниям этого семейства в лаборатории ({count}).
scale.no-mass: >-
  Масса не оценена. Нужны {least} насоса с тем же `pump.family`, с `mass` и `impeller_diameter` и с
  безразмерной мощностью, близкой к модельной.
scale.cascades: >-
  Отношение кавитационного запаса к напору равно {sigma}, поэтому два каскада выгодны: около
  {mass_share} массы одной ступени. Тихоходный предвключённый каскад даёт примерно {head_share}
  напора при {speed_share} частоты вращения быстроходного.
scale.one-stage: >-
  Отношение кавитационного запаса к напору равно {sigma}. Два каскада выгодны лишь ниже {limit}, поэтому оставьте
  один.
scale.no-best: "У {test} нет оптимальной точки для пересчёта: мощность не измерялась."
scale.too-small: Для этого режима нужен насос настолько меньше {test}, что его КПД оценить нельзя.
scale.not-bracketed: >-
  КПД модели ещё рос на краю измеренного диапазона, поэтому её истинная оптимальная точка
  неизвестна.
scale.no-motor: >-
  При ближайшей частоте вращения двигателя режим выходит за измеренную кривую модели. Нужен
  преобразователь частоты или редуктор.
scale.no-npsh: >-
  У {test} нет кавитационной серии вблизи оптимальной точки, поэтому требуемый кавитационный запас
  неизвестен.
scale.cavitates: "При {speed_rpm} он будет кавитировать: NPSH3 равен {needed_m}, а располагаемый запас — {given_m}."
scale.viscous: Модель испытана на вязкой жидкости, чего законы подобия не учитывают.
network.pump: Насос
network.pipe: Труба
network.node: Узел
network.loss: Потери
network.reversed: Отрицательный расход идёт от `to` к `from`.
network.shape: "Для `{name}` нужны поля в фигурных скобках, например `sump: {{level: 0 m}}`."
network.no-node: Узла «{name}» нет. Добавьте его в `nodes`.
network.misspelt-node: Узла «{name}» нет. Может быть, «{close}»?
network.no-pumps: В {file} нет насосов. Добавьте насос в `pumps` с полями `test`, `from` и `to`.
network.dry: Ни труба, ни насос не соединяют {names:and} с баком или скважиной. Соедините или задайте там узлу `level`.
network.unlimited: "В сети нет установившегося режима. Проверьте сопротивление: {names:and}."
network.hunts: >-
  В сети нет установившегося режима: на восходящей ветви характеристики возникнет помпаж
  ({names:and}).
network.rising: "{name} работает на восходящей ветви характеристики, возможен помпаж."
network.backwards: >-
  Отборы можно покрыть только обратным потоком через {name} к {node}, а его не пропустит обратный клапан. Проверьте
  `from` и `to`.
network.beyond: >-
  {name} вышел бы за измеренную кривую, которая кончается на {high_m3_s}. Добавьте сопротивление или уменьшите отборы.
network.below: >-
  Подача {name} была бы меньше наименьшей измеренной ({low_m3_s}), или её не было бы вовсе.
network.boils: >-
  В узле {name} давление ниже давления насыщенного пара холодной воды, поэтому такие расходы
  недостижимы. Если узел лежит ниже самого низкого уровня воды, задайте его `elevation`.
network.cavitates: >-
  {name} будет кавитировать: его NPSH3 равен {needed_m}, а кавитационный запас на входе — {given_m}.
stored.other-machine: >-
  {test} — это {machine}, а такие машины эта команда здесь не рассчитывает. См. отчёт.

# --- The report: its frame and first screen
page.kind: Отчёт об испытании насоса
page.number: Стр. {page} из {pages}
page.signatures: "Подписи: {test}"
page.sign-here: Ф. И. О., подпись, дата
page.logo: Логотип
page.all-tests: Все испытания
page.chart: "График: {title}"
page.footer: Составлено программой pumpbench {version}
page.certificate: Протокол испытания насоса
page.draft: ПРОЕКТ
page.end: Конец протокола {number}
signature.tested: Испытал
signature.checked: Проверил
signature.witnessed: Представитель заказчика
info.test: Испытание
info.serial: Заводской номер
info.operator: Испытатель
info.customer: Заказчик
info.date: Дата
info.liquid: Жидкость
info.note: Примечание
info.order: Заказ
info.source: Источник
info.data: Данные
info.test label: Обозначение испытания
verdict.ok: в порядке
verdict.warnings: есть замечания
verdict.refused: не обработано
verdict.holds: выполняются
verdict.deviates: нарушены
verdict.undecided: не установлено
verdict.not_tested: не проверены
verdict.accepted: принят
verdict.rejected: не принят
verdict.not_evaluable: нельзя оценить
verdict.unsettled-accepted: в допуске, с отступлениями
verdict.unsettled-rejected: вне допуска, с отступлениями
tile.quality: Качество данных
tile.affinity: Законы пропорциональности
tile.acceptance: Приёмка
tile.refused: Результатов не будет, пока не устранена указанная ниже причина
tile.ok: В порядке
tile.warnings:
  one: "{count} замечание"
  few: "{count} замечания"
  other: "{count} замечаний"
tile.points:
  one: "{count} точка, исключённых: {excluded}"
  few: "{count} точки, исключённых: {excluded}"
  other: "{count} точек, исключённых: {excluded}"
tile.holds: Средние отклонения не выходят за допуск
tile.deviates: Кривые при разных частотах вращения расходятся сверх допуска
tile.undecided: Данных недостаточно
tile.not_tested: Нужны кривые при двух частотах вращения
tile.sweep: Точки при неизменной задвижке описывают сеть, а не насос
tile.grade: "{standard!c}"
tile.marginal: "{standard!c}; заключение пограничное"
tile.not-found: Не определён
tile.no-power: Нет кривой мощности
tile.no-curve: Нет характеристики насоса
tile.two-verdicts: "{standard!c}. Заключение зависит от отсеянных точек"
tile.unsettled: "{standard!c}. Заключения нет, пока отступления не согласованы"
tile.agreed: "{standard!c}, с согласованными отступлениями"
tile.by-lab: "{standard!c}. Заключение зависит от точек, оставленных или исключённых лабораторией"
best.place: "{place} при {speed}"
best.not-bracketed: максимум не пройден
best.band: " (доверительный интервал {span})"
best.at: "{value}{band} при {flow}"
best.at-the-end: >-
  {value}{band} при {flow}. Максимум не пройден и может лежать за измеренным диапазоном
next.rejected: Насос не соответствует гарантии ({standard}). См. раздел о приёмке.
next.agree: >-
  Испытание проведено с отступлениями от стандарта. Устраните перечисленное, а если заказчик
  согласен с ними, запишите это в {file}: {choices}.
next.how-agreed: как и когда согласовано
next.nothing: >-
  Исправлять ничего не нужно. Принятые допущения перечислены в разделе «Примечания и допущения».
next.no-notes: Допущений не потребовалось.
next.facts: >-
  Чтобы ответить, внесите эти строки в файл исходных данных, названный в первой из них. Замените
  каждое {blank} и уберите # у верных строк.
next.candidates: >-
  Файл может означать следующее, начиная с самого вероятного. Если один из вариантов верен,
  впишите его строки в {file}.
next.candidate: "{number}. {meaning}"
next.facts-otherwise: >-
  Если ни один не верен, впишите туда эти строки. Замените каждое {blank} и уберите # у верных
  строк.
title.next: Что делать дальше
title.characteristic: Характеристика при {speed}
title.acceptance: Приёмка
title.speeds: Характеристики при каждой частоте вращения
title.measured: Измеренные точки
title.dimensionless: Безразмерная характеристика
title.universal: Универсальная характеристика
title.predicted: Универсальная характеристика (расчётная)
title.system: Работа насоса на сеть
title.static-head: Статический напор и регулирование частотой вращения
title.cavitation: Кавитация
title.equations: Уравнения кривых
title.points: Опытные точки
title.uncertainty: Неопределённость измерений
title.notes: Примечания и допущения
title.worked: Пример расчёта одной точки
title.sources: Источники
title.family: Кривые для каждого диаметра, угла лопастей или вязкости
title.service: Работа на вязкой жидкости
title.mei: Индекс минимальной эффективности
title.reference: Сравнение с {test}

# --- The report: curves
curves.converted: Каждая точка приведена с учётом её частоты вращения и плотности.
curves.unconverted: Как в опыте, без приведения к одной частоте вращения.
curves.band: >-
  Закрашенная доверительная полоса содержит истинную кривую с вероятностью 95 %, судя по разбросу
  точек.
curves.reference: >-
  Кривая построена по опыту при {speed}; другие частоты учтены в той мере, в какой они с ним
  согласуются.
curves.slip: >-
  Каждая точка приведена к частоте вращения своей кривой, чтобы исключить влияние скольжения
  двигателя.
curves.none: Эти точки не образуют дроссельной характеристики, поэтому кривая не построена.
curves.dimensionless: >-
  Здесь n в оборотах в секунду, H и N даны на одну ступень. По законам пропорциональности точки при
  всех частотах вращения ложатся на одну кривую.
curves.departures: >-
  На последнем графике крупно показаны отклонения напора от номинальной кривой, в процентах её
  среднего напора. Допуск относится к среднему при каждой частоте вращения, а не к отдельным точкам.
curves.electrical: N — электрическая мощность двигателя.
curves.predicted: >-
  КПД измерен только при одной частоте вращения. Остальное пересчитано по законам
  пропорциональности, поэтому линии равного КПД — параболы. В действительности при меньших частотах
  КПД обычно немного ниже.
curves.universal: >-
  Цветные кривые построены по опытным точкам; между ними КПД получен интерполяцией. По законам
  пропорциональности линии равного КПД — незамкнутые параболы; замыкаются они, только если
  максимальный КПД меняется с частотой вращения сильнее разброса.
curves.rated-density: Давление приведено к номинальной плотности.
curves.steepness: >-
  {number} % прироста напора от оптимальной точки до нулевой подачи (10 % — пологая, 30 % — крутая)
curves.rising: "{spans:clauses}; здесь возможен помпаж"
curves.not-rising: Не обнаружена с учётом разброса точек
curves.family: >-
  Каждая кривая построена отдельно. Показаны точки опыта, ближайшего к {speed}, приведённые к этой
  частоте.
curves.residuals: Нижний график показывает отклонения напора от кривой и ту же доверительную полосу.
curves.field: >-
  Поле лежит между крайними кривыми и между кривыми пропорциональности, проведёнными через границы
  рабочей зоны.
curves.trim-exponent: >-
  Измеренный показатель обточки равен {exponent} (от {low} до {high}): в подобных режимах подача пропорциональна
  диаметру в этой степени, а напор — в удвоенной.
curves.best-points: Оптимальная точка каждой кривой.
figure.density: Плотность жидкости
figure.diameter: Диаметр рабочего колеса
figure.stages: Число ступеней
figure.range: Измеренный диапазон
figure.best: Максимальный КПД{whose}
figure.there: Напор и {power} в этой точке
figure.working-range: Рабочая зона
figure.specific-speed: Коэффициент быстроходности
figure.steepness: Крутизна
figure.rising: Восходящая ветвь
figure.blade_angle_deg: Угол лопастей
figure.viscosity_m2_s: Вязкость
figure.best-flow: Оптимальная подача (вероятность 95 %)
figure.eyes: Число входов в колесо; быстроходность дана на один вход
figure.mass: Критерии массы
specific-speed.metric: "n_s = {ns}: 3,65·n·√Q/H^0,75 в об/мин, м³/с и м на ступень (n_q = {nq})"
specific-speed.us: "N_s = {us}: n·√Q/H^0,75 в об/мин, гал/мин и футах на ступень"
equation.polynomial: Многочлен от Q, {unit}
equation.range: "Диапазон Q\n{unit}"
equation.departure: "Наибольшее\nотклонение"
equation.error: "Средняя\nпогрешность"
equation.caption: >-
  Для номинальной кривой; уравнения для каждой частоты вращения — в книге Excel. Отклонение — это
  отличие напечатанного многочлена от кривой. Средняя относительная погрешность — отличие кривой от
  её точек. Вне указанного диапазона многочлен неприменим.

# --- The report: verdicts
acceptance.accepted: Насос соответствует гарантии ({standard}) при {speed}.
acceptance.rejected: Насос не соответствует гарантии ({standard}) при {speed}.
acceptance.not_evaluable: Гарантию ({standard}) при {speed} оценить нельзя.
acceptance.unsettled-accepted: >-
  При {speed} значения укладываются в гарантию ({standard}), но испытание проведено с отступлениями
  от стандарта, и окончательного заключения нет.
acceptance.unsettled-rejected: >-
  При {speed} значения не укладываются в гарантию ({standard}), но испытание проведено с
  отступлениями от стандарта, и окончательного заключения нет.
acceptance.by-lab: >-
  Если бы лаборатория сама не оставила или не исключила точки, заключение могло бы быть: {verdict}.
acceptance.earlier: "Сравнение выполнено с прежним испытанием: {test}."
acceptance.departure: Отступление
acceptance.agreed: "Согласовано: «{how}»."
acceptance.not-agreed: Не согласовано.
acceptance.within: "{value} ± {uncertainty}"
acceptance.marginal: >-
  Заключение пограничное: граница допуска лежит в пределах неопределённости показаний.
acceptance.other-grades: "Другие классы, которым он соответствовал бы: {grades}."
acceptance.figure: Допуски на кривой, по которой дано заключение, и её доверительная полоса (95 %).
acceptance.in-service: Оценка выполнена по кривым, пересчитанным на вязкость {viscosity_m2_s}.
acceptance.with: "С учётом отсеянных точек заключение было бы: {verdict}."
acceptance.without: >-
  Многочлен проведён и через сомнительные точки. Без них заключение было бы: {verdict}.
acceptance.polynomial: МНК, Q в {unit}
acceptance.region: Предпочтительная область
acceptance.rise: Рост напора к нулевой подаче
checked.head: Напор при гарант. подаче
checked.flow: Подача при гарант. напоре
checked.efficiency: КПД
checked.shaft_power: Мощность на валу
checked.npsh: NPSH3
checked.shutoff_head: Напор при нулевой подаче
checked.overload_head: Напор при {flow}
checked.vibration: Вибрация
checked.vibration-at: Вибрация при {flow}
checked.bearing_temperature: Температура подшипника
outcome.within: В допуске
outcome.outside: Вне допуска
outcome.not-judged: Не оценено
outcome.marginal: "{outcome}, вблизи границы"
laws.introduction: >-
  {verdict} при допуске {head_percent} по напору{power}. Каждая частота вращения сравнивается с
  {speed} при равных Q/n в общем для них диапазоне, поэтому статический напор роли не играет.
laws.holds: Законы пропорциональности выполняются
laws.deviates: Законы пропорциональности нарушены
laws.undecided: По этим данным нельзя судить, выполняются ли законы пропорциональности
laws.power-tolerance: " и {power_percent} по мощности"
laws.efficiency: "КПД{whose}\nотн. %"
laws.caption: >-
  Средние отклонения; в скобках их доверительные интервалы (95 %). КПД на заключение не влияет.
laws.figure: Отклонение от законов признаётся, только если весь интервал лежит вне допуска.
laws.exponent: "{role!c}: показатель степени при n"
laws.law: "{found}; теоретически {law}"
laws.of-sweep: "{speed}, задвижка неизменна"
laws.friction: Постоянный момент трения
laws.friction-is: "{torque_n_m} (от {low_n_m:number} до {high_n_m:number})"
system.equation: H = {static_head} + {resistance}·Q², в {units:and}
system.given: "Заданная сеть имеет статический напор {static_head}: {equation}."
system.fitted: >-
  Сеть, найденная по точкам с разной частотой вращения, имеет статический напор {static_head}
  ({span} с вероятностью 95 %): {equation}.
system.caveat: >-
  По законам пропорциональности характеристику насоса пересчитывают на другую частоту вращения.
  Рабочую точку можно пересчитывать по ним только в сети без статического напора.
system.figure: >-
  Насос работает там, где его характеристика пересекает характеристику сети. Прямой пересчёт идёт по
  кривой пропорциональности.
system.blameless: >-
  Поэтому расхождение двух результатов, данных ниже, вызвано сетью и не говорит о неисправности
  насоса.
system.faulty: >-
  Это одна из причин расхождения двух результатов, данных ниже. Насос и сам отклоняется от этих
  законов: см. «Законы пропорциональности».
static.others: В другой сети расхождение будет иным.
static.stops: >-
  Пример: при {speed_rpm} прямой пересчёт даёт {promised}, но если статический напор равен {share}
  напора в исходной точке, подача составит {flow}, а ниже {lowest} прекратится.
static.slows: >-
  Пример: при {speed_rpm} прямой пересчёт даёт {promised}, но если статический напор равен {share}
  напора в исходной точке, подача составит {flow}.
static.figure: >-
  Сети условные, и все проходят через {point} ({flow}; {head}); статический напор Hст дан в
  процентах напора в ней. Принято, что насос точно следует законам пропорциональности: расхождение
  вызвано сетью, а не неисправностью насоса.
static.best: оптимальную точку
static.best-measured: лучшую из измеренных точек
static.usual: одну рабочую точку
static.at: При {speed_rpm}
static.none: Hст = 0, прямой пересчёт
static.lowest: Нет подачи ниже
npsh.plateau: Исходный H
npsh.not-reached: "не достигнут: менее {number}"
npsh.thoma: "Коэффициент\nТома σ"
npsh.suction-speed-metric: "Кавитац. коэфф.\nбыстроходности C"
npsh.suction-speed-us: "Кавитац. коэфф.\nбыстроходности Nss"
npsh.lift: Наибольшая высота всасывания
npsh.figure: >-
  NPSH3 — критический кавитационный запас, при котором напор первой ступени падает на 3 %.
npsh.definitions-metric: >-
  Как в опыте. σ = NPSH3/H на ступень; C = 5,62·n·√Q/NPSH3^0,75 в об/мин, м³/с и м; в остальных
  формулах n в оборотах в секунду.
npsh.definitions-us: >-
  Как в опыте. σ = NPSH3/H на ступень; Nss = n·√Q/NPSH3^0,75 в об/мин, гал/мин и футах; в остальных
  формулах n в оборотах в секунду.
npsh.rated: >-
  При {speed}. Высота всасывания дана для жидкости и атмосферного давления опыта, {losses}. При
  наибольшей высоте напор уже падает на 3 %, поэтому пользуйтесь последним столбцом, где запас сверх
  NPSH3 равен {margin}.
npsh.losses: за вычетом потерь на всасывании {losses_m}
npsh.no-losses: без учёта потерь на всасывании
npsh.usable-lift: С запасом
npsh.usual-margin: "{share} от NPSH3, но не менее {least_m}"
standard.grade: класс {grade}
standard.graded: "{standard}, класс {grade}"
standard.named: "{standard}"
standard.edition: "{standard}:{edition}"
judged-by.cross: >-
  Достаточно, чтобы кривая пересекала одно плечо креста допусков: по напору или по подаче. КПД и
  мощность берутся в точке пересечения кривой с прямой из начала координат через гарантийную точку.
judged-by.rated-flow: Напор и мощность берутся при гарантированной подаче. КПД не оценивается.
judged-by.fire: В каждой точке напор сравнивается с долей номинального.
judged-by.fire-in-service: >-
  В каждой точке напор сравнивается со значением из прежнего испытания при той же подаче; оно
  указано в графе «Гарантия».
judged-by.decision: >-
  Правило принятия решения: каждое значение сравнивается с границей допуска непосредственно, без
  защитной полосы.
judged-by.uncertainty: После ± указана неопределённость измерения (95 %).
judged-by.no-uncertainty: Неопределённость не указана, так как заданы погрешности не всех приборов.
judged-by.checked: "Допуски сверены с текстом стандарта: {by}."
judged-by.recalled: Допуски взяты не из текста стандарта; сверьте их с самим стандартом.
limit-of.all: "Принятые допуски, в процентах гарантированных значений: {limits}."
limit-of.span: "{role} от {low_percent:+number} до {high_percent:+}"
limit-of.one: "{role} {limit_percent:+}"
instrument.name: Прибор
instrument.serial: Заводской номер
instrument.calibrated: Дата поверки (калибровки)
instrument.due: Действует до
instrument.certificate: Свидетельство
instrument.accuracy: Погрешность
instrument.of: "{part} от {whole}"
instrument.uncertainty: "Неопределённость\n± %"
instrument.allowed: "Допускается\n± %"
instrument.overall: "С разбросом\n± %"
instrument.overall-allowed: "Допускается всего\n± %"
instrument.caption: >-
  Приборы в точке, ближайшей к гарантийной, в сравнении с требованиями класса к стенду.
compare.caption: >-
  Среднее отклонение от {test} при {speed} и подачах от {low_m3_s:number} до {high_m3_s}, с
  доверительным интервалом (95 %). Интервал учитывает разброс обоих испытаний, но не систематическую
  погрешность приборов.
compare.change: "Отклонение\n%"
compare.interval: "Интервал (95 %)\n%"
compare.higher: Выше
compare.lower: Ниже
compare.level: Различие не установлено
service.introduction: >-
  Кривые на воде пересчитаны на {viscosity_m2_s} и {density_kg_m3} по ANSI/HI 9.6.7 и показаны
  штриховыми линиями на графике выше. Это прогноз для ньютоновской жидкости: доверительная полоса
  отражает только разброс опыта, но не погрешность метода.
service.correction: Поправки
service.factors: B = {b}; C_Q = {flow}; C_η = {efficiency}
service.on-water: "{symbol}, вода"
service.in-service: "{symbol}, раб."
service.caption: >-
  При 60, 80, 100 и 120 % оптимальной подачи, в пределах измерений. Обе мощности даны при
  номинальной плотности.
index-of.introduction: >-
  {index} для типа {kind} по Регламенту (ЕС) 547/2012. Индекс относится к необточенному колесу на
  холодной воде и определяется худшей из трёх точек.
index-of.value: MEI = {number}
index-of.above: MEI ≥ {number}
index-of.below: MEI < {number}
index-of.load: Точка
index-of.part-load: Недогрузка
index-of.best: Максимальный КПД
index-of.overload: Перегрузка
index-of.needed: По регламенту

# --- The report: tables
table.line: Строка
table.rated: "{symbol} прив."
table.samples: Отсчётов
table.remark: Примечание
table.as-tested: При частоте вращения и плотности опыта.
table.rated-is: «Прив.» — приведено к номинальным.
table.electrical: Даны электрическая мощность и КПД насосного агрегата.
table.numbered: Число перед двоеточием — номер файла или листа.
table.source-is: "Источник {number}: {source}."
table.stable: Устойчива
table.direct: "{symbol} по пересчёту"
table.direct-is: >-
  «По пересчёту» — прямой пересчёт рабочей точки по законам пропорциональности; в скобках его
  ошибка.
table.column: Столбец
table.header: Заголовок
table.role: Роль
table.unit: Единица
table.fact: Параметр
table.written: Как записано
table.where: Где
table.file: Файл
table.digest: SHA-256
table.reading: Показание
table.in: Источник
table.every-source: все источники
table.method: Способ
table.setting: Настройка
table.quantity: Величина
table.guaranteed: Гарантия
table.limits: Допуск
table.found: Получено
table.outcome: Итог
table.verdict: Заключение
table.formula: Формула
table.this-point: В этой точке
table.use: Назначение
table.with-them: Со всеми точками
table.without-them: Без этих точек
table.left-to-checks: Без её решения
table.expected: Ожидается
table.within: Допуск ±
table.shipped: В поставке
table.own: В лаборатории
mark.sweep: задвижка неизменна
mark.stray: не входит в кривые
mark.cavitation: кавитация
mark.head: напор исключён
mark.power: мощность исключена
mark.all: исключена
mark.by-lab: исключена лабораторией
mark.kept: оставлена лабораторией
mark.queried: под вопросом, учтена
mark.repeated: повтор
mark.run-out: срыв
mark.pump: насос
mark.brake: тормоз
mark.turbine: турбина
uncertainty.points: п. п.
uncertainty.at: В строке {line}
uncertainty.largest: Наибольшая
uncertainty.shares: Вклад в дисперсию, по всем точкам
uncertainty.caption: >-
  Это границы (95 %) по заявленной точности приборов; для каждой точки они даны в книге Excel.
  Систематическая погрешность прибора не усредняется, поэтому в доверительные полосы кривых,
  отражающие только разброс, они не входят.

# --- The report: one point worked through
worked.introduction-metric: >-
  В строке {line} файла raw/{source} записано: {readings}. В единицах СИ, при g = {gravity}:
worked.introduction-us: >-
  В строке {line} файла raw/{source} записано: {readings}. В футах, слагах и секундах, при g =
  {gravity}:
worked.density: Плотность
worked.flow: Подача
worked.velocities: Скорости
worked.head: Напор
worked.shaft-power: Мощность на валу
worked.electrical-power: Электрическая мощность
worked.efficiency: КПД{whose}
worked.npsh: Кавитационный запас
worked.rated: Приведение
worked.dimensionless: Безразмерные величины
worked.coefficients: "n = {speed} об/с; D = {diameter}: {results}"
worked.in-bore: "{velocity} при диаметре {bore}"
worked.friction: Потери до отборов давления
worked.corrected: Поправка
worked.corrected-to: "{role}: {shown} → {true}"
formula.given: задана
formula.corrected: по таблице прибора
formula.water: вода при {temperature_c}, по IAPWS-95
formula.meter: Q = C·A·√(2Δp/(ρ(1 − β⁴)))
formula.weighed: Q = m/(tρ)
formula.tank: Q = V/t
formula.mass-flow: Q = массовая подача/ρ
formula.flow: Q, по прибору
formula.pressure-head: H = p/(ρg)
formula.head: H, по прибору
formula.velocity: w = 4Q/(πd²)
formula.gauges: H = (p₂ − p₁)/(ρg) + (w₂² − w₁²)/(2g) + z
formula.from-efficiency: N = ρgQH/η
formula.torque: N = M·ω
formula.brake: N = F·l·ω
formula.power: N, по прибору
formula.motor: N = мощность двигателя
formula.motor-efficiency: N = мощность двигателя·η двигателя
formula.one-phase: N = U·I·cos φ
formula.one-phase-efficiency: N = U·I·cos φ·η двигателя
formula.three-phase: N = √3·U·I·cos φ
formula.three-phase-efficiency: N = √3·U·I·cos φ·η двигателя
formula.efficiency: η = ρgQH/N
formula.npsh: (p₁ + p_бар − p_пар)/(ρg) + w₁²/(2g)
formula.rated: Q·r, H·r², N·r³·ρ′/ρ, где r = n′/n
formula.dimensionless: Q/(nD³), gH/(n²D²), N/(ρn³D⁵), на одну ступень
formula.well: H = p₂/(ρg) + w₂²/(2g) + z + высота всасывания
formula.direct: N = U·I
formula.direct-efficiency: N = U·I·η двигателя
formula.friction: h_f = Σ λ·(L/d)·w²/(2g), λ по Колбруку
formula.gauges-friction: H = (p₂ − p₁)/(ρg) + (w₂² − w₁²)/(2g) + z + h_f
formula.npsh-at-plane: (p₁ + p_бар − p_пар)/(ρg) + w₁²/(2g) + (z₁ − h_f)

# --- Figures
legend.as-tested: Как в опыте
legend.curve: Кривая при {speed}
legend.excluded: Исключена
legend.off-scale: Исключена, вне шкалы
legend.guarantee: Гарантия
legend.sweep: Задвижка неизменна
legend.not-fitted: Не входит в кривые
legend.best: Оптимум
legend.best-measured: Лучшая из измеренных
legend.working-range: Рабочая зона
legend.system: Сеть
legend.static-head: Статический напор
legend.similar: Кривая пропорциональности
legend.operating-point: Рабочая точка
legend.unstable: Неустойчивая точка
legend.direct: Прямой пересчёт
legend.scaled: Пересчёт на {speed_rpm}
legend.scaled-several: Пересчёт на другие частоты
legend.as-rated: "{test}, номинал"
legend.changed: После изменения
legend.by: "{method!c}"
legend.together: Совместная работа
legend.runs-by: "Режим: {method}"
legend.predicted: Пересчёт по законам пропорциональности
legend.measured: Опыт
legend.equal: Линии равного КПД{whose}
legend.equal-predicted: Линии равного КПД{whose}, расчёт
legend.best-line: Линия максимального КПД
legend.zone: Рабочая зона, η ≥ {least}
legend.static-share: Hст = {share}
legend.tolerance: Допуск
legend.origin-line: Луч из начала координат
legend.read-here: Здесь взяты η и N
legend.head-drop: Падение напора ступени на 3 %
legend.npsh-guarantee: Гарантия, не более
legend.converted: Пересчёт с других частот
legend.run-out: Срыв
legend.service: На рабочей жидкости
legend.polynomial: Многочлен по договору
legend.next: Следующая точка
legend.field: Поле насоса
axis.flow_coefficient: Безразмерная подача Q/(nD³)
axis.head_coefficient: Безразмерный напор gH/(n²D²)
axis.power_coefficient: Безразмерная мощность N/(ρn³D⁵)
axis.deviation: Отклонение от {speed}, %
axis.departure: Отклонение напора, %
axis.plateau: Напор, % от исходного
axis.npsh3: NPSH3 при {speed}, {unit}

# --- Four quadrants and coasting
quadrants.no-speed: Для испытания в четырёх квадрантах нужна частота вращения в каждой строке, со знаком.
quadrants.impossible: >-
  По этим показаниям машина отдаёт больше мощности, чем получает. Не перепутан ли знак? При обычной
  работе насоса частота вращения, подача, напор и момент положительны.
quadrants.not-judged: >-
  Гарантийная точка служит опорной для четырёх квадрантов и не оценивается. Для оценки нужно обычное испытание.
quadrants.no-reference: >-
  Для кривых Зутера нужна номинальная точка с моментом, а по показаниям в насосном режиме её найти нельзя.
quadrants.gaps: >-
  Испытание охватывает не весь круг, поэтому в suter.csv пусты строки: {count} из {total}. Программе расчёта
  гидроудара нужны те, через которые проходит переходный процесс.
quadrant.title: Круговая характеристика
quadrant.caption: >-
  Точки по режимам и линии, на которых напор или момент по величине равны опорным. Линии получены из
  кривых Зутера по законам пропорциональности.
quadrant.head-plus: H = +100 %
quadrant.head-minus: H = −100 %
quadrant.torque-plus: M = +100 %
quadrant.torque-minus: M = −100 %
quadrant.pump: Насос
quadrant.brake: Тормоз
quadrant.turbine: Турбина
quadrant.reference: Опорная точка
quadrant.reference-is: "{speed_rpm}; {flow_m3_s}; {head_m}; {torque_n_m}"
quadrant.runaway: Разгонный режим
quadrant.runaway-is: "{speed_rpm} и {flow_m3_s} при {head_m}; обе величины растут как корень из напора"
quadrant.as-turbine: Лучшая точка турбинного режима
quadrant.as-turbine-is: "{efficiency} при {speed_rpm}; {flow_m3_s}; {head_m}"
quadrant.not-reached: в этом испытании не достигнуто
quadrant.suter: Кривые Зутера
quadrant.suter-caption: >-
  Здесь v, α, h и β — подача, частота вращения, напор и момент в долях опорных, x = 180° + atan2(v,
  α). В suter.csv они даны в 89 строках, x в радианах.
quadrant.wh: WH = h/(α² + v²)
quadrant.wb: WB = β/(α² + v²)
coast-down.another: В испытании уже есть выбег, и используется только первый.
coast-down.no-start: >-
  В записи нет установившейся работы перед выбегом, поэтому крутящий момент отнесён к первой
  записанной частоте вращения, {speed_rpm}. Если двигатель отключили раньше, момент инерции завышен.
  Начинайте запись на секунду раньше.
coast-down.short: >-
  В записи меньше {least} строк с замедлением ротора. Уменьшите шаг записи частоты вращения и
  начинайте её до отключения двигателя.
coast-down.misfit: >-
  Частота вращения отклоняется на {share} от закона выбега при закрытой задвижке, поэтому момент
  инерции сомнителен. Была ли задвижка закрыта, не тормозил ли двигатель?
coast-down.no-torque: >-
  Для расчёта момента инерции нужен крутящий момент при закрытой задвижке перед отключением
  двигателя.
coasting.title: Выбег
coasting.caption: >-
  При закрытой задвижке ротор тормозят жидкость (пропорционально квадрату частоты вращения) и
  постоянное трение. Оба слагаемых подобраны по участку снижения частоты до {share} от начальной.
  Момент инерции относится ко всему, что вращается, включая двигатель и жидкость; в интервале учтена
  погрешность измерителя момента 1 %.
coasting.logged: Запись
coasting.fitted: Аппроксимация
coasting.time: Постоянная времени в начале выбега, τ
coasting.torque: Момент до отключения
coasting.at: "{torque_n_m} при {speed_rpm}"
coasting.inertia: Момент инерции
coasting.found: "{value_kg_m2} (от {low_kg_m2:number} до {high_kg_m2:number})"

# --- Other machines
machine.fan: "Судя по показаниям, это вентилятор, а не насос на жидкости: {sign}."
machine.compressor: >-
  Судя по показаниям, это воздуходувка или компрессор, а не насос на жидкости: {sign}.
machine.displacement: >-
  Подача почти не меняется в широком диапазоне давлений, как бывает только у объёмного насоса,
  поэтому испытание обработано как для него.
machine.signed: >-
  В нескольких строках отрицательна частота вращения, а в нескольких подача, как при испытании в
  четырёх квадрантах.
machine.vortex: >-
  Напор в несколько раз больше, чем даёт центробежное колесо такого размера, КПД низок, а мощность
  наибольшая при закрытой задвижке. Не вихревой ли это насос?
sign.headers: в заголовках названы давления, характерные для такой машины
sign.light: плотность всего {density_kg_m3}
sign.slight: для воды это {flow_m3_s} при напоре всего {head_m}
column-missing.pressure: "Ни один столбец не даёт давления. Столбцы: {columns}."
open-side.inlet: Прибора на входе нет, поэтому вход считается открытым в атмосферу.
open-side.outlet: Прибора на выходе нет, поэтому выход считается открытым в атмосферу.
no-outlet: >-
  Без размеров выходного сечения динамическое давление не учтено, поэтому вместо полного давления и
  полного КПД показаны статические.
no-outlet.static: Без размеров выходного сечения статическое давление определить нельзя.
no-outlet.inlet: Сечение входного канала принято равным выходному.
flow-meter.gas: >-
  Подача по расходомеру вычислена при плотности на входе в машину и без поправки на расширение газа.
default-inlet: Температура на входе принята равной {temperature_c}.
default-humidity: Влажность принята равной {share}.
standard-air: >-
  Кривые даны для стандартного воздуха, {density_kg_m3}. Чтобы изменить это, добавьте
  `rated_density`.
gas-power: >-
  Столбца мощности нет, поэтому она найдена по нагреву газа и не включает потерь в подшипниках и
  передаче.
ideal-gas: >-
  Газ считается идеальным. Реальные газы, такие как хладагенты, пар или любой газ при высоком
  давлении, не рассматриваются.
pump-grade: >-
  Гарантия оценена по классу, предназначенному для перекачки жидкостей. Для допусков другого
  стандарта добавьте класс в expectations/grades.yaml.
no-affinity: >-
  Законы пропорциональности не применяются, так как они верны только для лопастных машин. У этой
  машины частота вращения задаёт подачу, а нагрузка задаёт давление.
carried: Кривые при {rated} пересчитаны с {tested} при том же моменте для каждого давления.
displacement: >-
  `displacement` равен {given_m3}, а показания дают {derived_m3}. Объёмный и механический КПД
  найдены по первому. Проверьте его и единицу подачи.
outlier.flow-above: подача на {departure_m3_s} выше кривой
outlier.flow-below: подача на {departure_m3_s} ниже кривой
check.other-pressure: Гарантированное давление лежит вне измеренного диапазона.
standard.as-written: как записано, без допуска
judged-by.at-pressure: Каждая величина взята с приведённой кривой при гарантированном давлении.
legend.stall: Зона срыва
told.open-side.inlet: Вход считается открытым в атмосферу.
told.open-side.outlet: Выход считается открытым в атмосферу.
told.no-outlet: Динамическое давление на выходе не учтено.
told.default-inlet: Температура на входе принята равной {temperature_c}.
told.default-humidity: Влажность принята равной {share}.
told.gas-power: Мощность найдена по нагреву газа, без механических потерь.
told.ideal-gas: Газ считается идеальным.
told.carried: Кривые при {rated} пересчитаны с {tested}.
fan.title: Статическое давление при {speed}
fan.best: Наибольший статический КПД
fan.best-is: "{efficiency} при {flow_m3_s} и {pressure_pa}"
fan.total: Полное давление
fan.total-is: p_v, прирост p + ρw²/2 от входа до выхода
fan.static: Статическое давление
fan.static-is: p_s = p_v − ρw²/2, по скорости на выходе
fan.efficiency: КПД
fan.efficiency-is: η = K_p·p_v·Q/N и η_s = K_p·p_s·Q/N, где K_p учитывает сжатие воздуха
fan.numbers: φ = {flow_number}; ψ = {pressure_number}
fan.power-number: λ = {power_number}
fan.dimensionless: >-
  φ = 4Q/(πD²u), ψ = 2p/(ρu²) и λ = 8N/(πD²ρu³), где u — окружная скорость, а полное давление p и
  мощность N даны на одну ступень. Обычно ψ равно 0,8–1,2 для лопаток, загнутых назад, и 1,4–2,3 для
  загнутых вперёд.
displacing.title: Подача и мощность в зависимости от давления
displacing.caption: >-
  Каждая точка пересчитана на частоту вращения своей кривой. Доверительная полоса содержит истинную
  кривую с вероятностью 95 %.
displacing.given: Заданный рабочий объём
displacing.derived: Рабочий объём по показаниям
displacing.derived-is: >-
  {volume_m3} за оборот (от {low_m3:number} до {high_m3:number} с вероятностью 95 %), из Q = V·n −
  c·Δp
displacing.leakage: Утечка
displacing.leakage-is: >-
  {flow_m3_s} при {pressure_pa} (от {low_m3_s:number} до {high_m3_s:number}), пропорционально
  давлению
displacing.efficiencies: Объёмный и механический КПД
displacing.efficiencies-caption: >-
  Их произведение равно полному КПД. Доверительные полосы не учитывают погрешности рабочего объёма.
displacing.volumetric_efficiency: >-
  η_о = Q/(V·n); обычно 70–90 % у шестерённых и 92–98 % у поршневых и пластинчатых
displacing.mechanical_efficiency: η_м = V·Δp/(2π·M)
gas.ratio: ε = {pressure_ratio}
gas.rated: Номинальные условия входа
gas.tested: Условия входа в опыте
gas.state: "{pressure_pa} абс.; {temperature_c}; {density_kg_m3}"
gas.name: Газ
gas.is: идеальный, R = {constant} Дж/(кг·К) и γ = {gamma}
gas.judged: КПД η
gas.cooled: изотермическая работа, делённая на мощность, так как машина охлаждается
gas.uncooled: адиабатная работа, делённая на мощность, как для неохлаждаемой машины
gas.converted: >-
  Подача дана по условиям входа. Кривая при ближайшей испытанной частоте вращения приведена к
  номинальным частоте и условиям входа, что верно лишь для малых изменений.
gas.map: Сводная характеристика
gas.map-caption: >-
  Кривая для каждой частоты вращения построена отдельно и приведена к номинальным условиям входа.
  Граница помпажа соединяет вершины кривых или наименьшие измеренные подачи; истинная граница может
  лежать левее.
gas.surge: Граница помпажа
gas.peak: вершина при {flow_m3_s} и ε = {pressure_ratio}
gas.last: вершины нет; последняя устойчивая точка при {flow_m3_s} и ε = {pressure_ratio}
gas.efficiencies: КПД
gas.efficiencies-caption: >-
  Здесь ε — степень повышения давления (по абсолютным давлениям), а x = (γ − 1)/γ.
gas.isothermal_efficiency: η_из = p₁·Q·ln ε/N
gas.isentropic_efficiency: >-
  η_ад = T₁·(εˣ − 1)/(T₂ − T₁); без T₂ или при охлаждении p₁·Q·(εˣ − 1)/(x·N)
gas.polytropic_efficiency: η_пол = x·ln ε/ln(T₂/T₁), где T₂ следует из η_ад
gas.clearance: Только мёртвый объём, без охлаждения
gas.delivery: Подача по условиям входа, делённая на объём, описываемый поршнем.
sign.cfm: подача дана в кубических футах в минуту
sign.efficiency: в заголовке назван свойственный такой машине КПД
sign.gas: "назван газ: {name}"
sign.warming: на выходе гораздо горячее, чем на входе
machine.piston: >-
  Подача почти не меняется в широком диапазоне давлений, как у поршневой или винтовой машины, но
  расчёт выполнен как для лопаточной. Укажите рабочий объём за один оборот.
default-density.harmless: >-
  Плотность не задана, поэтому `head_m` в файлах результатов дан в метрах водяного столба.
  Давление, подача и КПД от этого не зависят.
inlet-varies: >-
  Давление на входе меняется от {low_pa} до {high_pa}. Кривые приведены к {pressure_pa}, а гарантия
  не оценивается, пока не заданы номинальные условия входа. Для вакуумной машины такое приведение не
  годится: берите только измеренные точки, без приведения.
relief: >-
  Подача резко падает ниже прямой, полученной при меньших давлениях, как при открытии
  предохранительного клапана.
leakage-bends: >-
  Выше {pressure_pa} подача падает всё быстрее, как при раскрытии зазоров или начале открытия
  предохранительного клапана. Эти точки входят в кривые, но рабочий объём и утечки найдены по
  меньшим давлениям.
too-few-points.pressures: >-
  Для кривой нужны годные точки при трёх разных давлениях и одной частоте вращения, поэтому она не
  построена. Снимите больше точек.
standard-flow: >-
  Подача дана в стандартных или нормальных объёмах газа, а их температура в разных стандартах
  различна.
liquid.displaced: >-
  Плотность не задана, поэтому массы и высоты пересчитаны как для воды. Для масла результаты тогда
  неверны.
stall: >-
  В этой сети вентилятор работает при {flow_m3_s}, в зоне срыва, которая кончается при
  {edge_m3_s}. Возьмите меньший вентилятор или снизьте сопротивление сети.
check.no-total: Без размеров выходного сечения полное давление неизвестно.
carried.far: >-
  Кривые при {rated} пересчитаны с {tested}, а при такой разнице момент и утечка не остаются
  прежними. Испытайте ближе к номинальной частоте вращения.
rated-inlet: >-
  `rated_density` не используется, так как номинальные давление и температура на входе дают
  {density_kg_m3}. Удалите его или исправьте их.

# --- Each machine's own words. `for-MACHINE.KEY` stands in for KEY
# A `term.` lists words of the other sentences, each with its stand-in. A regular ending is kept, and
# the longest match counts, so an adjective that has to change goes in with its noun.
term-endings: а|у|ом|е|ы|ов|ам|ами|ах
for-fan.term.pump: насос = вентилятор, насосного = вентиляторного
for-fan.term.head: &pressure >-
  напор = давление, напора = давления, напору = давлению, напором = давлением, напоре = давлении,
  напоры = давления, напорами = давлениями, статический напор = противодавление, статического напора
  = противодавления, статическом напоре = противодавлении, скоростной напор = динамическое давление,
  полный напор = полное давление, приведённый напор = приведённое давление, безразмерный напор =
  безразмерное давление, гарантированный напор = гарантированное давление, потребный напор =
  потребное давление, напор исключён = давление исключено, напорной характеристики = характеристики
  давления, напорной трубы = нагнетательной трубы
for-fan.term.liquid: &gas >-
  скорость жидкости = скорость газа, плотность жидкости = плотность газа, другой жидкости = другого
  газа, жидкостям = газам, тормозят жидкость = тормозят газ, и жидкость = и газ
for-fan.quantity.head: Полное давление
for-fan.symbol.head: pv
for-fan.quantity.shaft-efficiency: Полный КПД
for-fan.figure.density: Плотность воздуха
for-fan.figure.rising: Зона срыва
for-fan.curves.rising: >-
  На участке {spans:clauses} давление растёт с увеличением подачи. Левее максимума давления возможны
  срыв и помпаж
for-fan.curves.not-rising: В измеренном диапазоне не видна
for-fan.rising-curve: >-
  При номинальной частоте вращения на участке {stretches:and} давление растёт с увеличением подачи.
  Левее максимума давления возможны срыв и помпаж.
for-fan.affinity.causes: >-
  Ищите утечки в воздуховодах, проскальзывание ремня, трение в подшипниках, смещение нуля прибора
  или неверную частоту вращения.
for-fan.affinity-shape: >-
  При {speed} давление следует законам пропорциональности лишь в среднем: местами отклонение не
  меньше {gap_percent}. Ищите срыв, утечку или смещение нуля расходомера.
for-fan.run-out: >-
  С {flow_m3_s} давление круто падает (строки {lines}). Дальнейшие точки показаны, но не входят в
  аппроксимацию.
for-fan.too-few-points: >-
  Для кривой нужны годные точки хотя бы при трёх разных подачах, поэтому она не построена. Снимите
  больше точек.
for-fan.system.equation: pv = {static_head} + {resistance}·Q², в {units:and}
for-fan.system.given: >-
  Заданная сеть при нулевой подаче требует {static_head}: {equation}. Самотяга учитывается со
  знаком минус.
for-fan.title.system: Вентилятор в сети
for-fan.checked.head: Полное давление при гарантированной подаче
for-fan.default-barometer: Барометрическое давление принято нормальным.
for-fan.told.default-barometer: Барометрическое давление принято нормальным.
for-fan.certificate.test-liquid: Воздух при испытании
for-fan.certificate.rated-liquid: Воздух при номинальных условиях
for-compressor.term.pump: насос = компрессор, насосного = компрессорного
for-compressor.term.liquid: *gas
for-compressor.quantity.head: Адиабатный напор
for-compressor.run-out: >-
  С {flow_m3_s} компрессор запирается (строки {lines}). Дальнейшие точки показаны, но не входят в
  аппроксимацию.
for-compressor.too-few-points: >-
  Для кривой нужны годные точки хотя бы при трёх разных подачах, поэтому она не построена. Снимите
  больше точек. Для поршневой машины добавьте `displacement`.
for-compressor.certificate.test-liquid: Газ при испытании
for-compressor.certificate.rated-liquid: Газ при номинальных условиях
for-displacement.term.head: *pressure
for-displacement.quantity.head: Перепад давления
for-displacement.symbol.head: Δp
for-compressor.checked.flow: Подача при гарантированном давлении
for-fan.checked.flow: Подача при гарантированном давлении
for-fan.figure.there: Давление и {power} в этой точке
for-fan.legend.static-head: Давление при нулевой подаче
for-displacement.checked.flow: Подача при гарантированном давлении

# --- The bench page
serve.started: "Страница стенда: {address}"
serve.port: >-
  Порт {port} недоступен: возможно, он занят другой программой. Задайте другой через --port.
serve.watcher-stopped: >-
  Процесс, который строит отчёты, остановился. Запустите `pumpbench serve` снова.
serve.foreign: >-
  Страница стенда принимает только собственные запросы, по адресу, который вывел pumpbench.
serve.no-such-page: Такой страницы нет. Возможно, испытание переименовано или удалено.
serve.unexpected: Непредвиденная ошибка страницы ({kind}). Подробности выведены в терминал.
edit.intricate: >-
  {file} записан так, что страница не может надёжно его изменить. Измените его в редакторе.
edit.outside: "{name} находится вне рабочей папки, поэтому страница его не трогает."
edit.changed: >-
  {file} изменился после открытия страницы, поэтому ничего не сохранено. Проверьте данные и
  сохраните снова.
edit.name: >-
  «{name}» не годится как имя файла. Возьмите имя покороче, из букв, цифр, пробелов и дефисов.
edit.cut-short: "{name} получен не полностью и не сохранён. Перетащите его снова."
edit.too-large: "{name} больше допустимых для такого файла {megabytes} МБ. Разделите его."
screen.tests: Испытания
screen.type-in: Ввести испытание
screen.type-in-how: По одной строке показаний, пока насос работает.
screen.settings: Лаборатория и стенд
screen.working: Идёт обработка…
screen.waiting: Файл читается, отчёт строится…
screen.offline: >-
  pumpbench не отвечает. Запустите `pumpbench serve` снова: страница продолжит с этого места.
screen.drop: Перетащите файл сюда или выберите его
screen.drop-kinds: CSV, книга Excel или журнал регистрации со стенда, без правок.
screen.search: Поиск по испытанию, модели или заводскому номеру
screen.index: Сравнить все испытания
screen.more: "Есть ещё: {count}. Воспользуйтесь поиском."
screen.none-found: Ничего не найдено.
screen.no-tests: Испытаний пока нет.
screen.duty: Подбор режима
screen.go-on: Продолжить ввод
screen.as-read: Как прочитана таблица
screen.first-rows: Первые строки, как они записаны.
screen.questions: Вопросы
screen.candidates: Какой вариант верен?
screen.candidates-caption: >-
  Файл может означать следующее, начиная с самого вероятного. Какой вариант верен, знаете только вы:
  сверьте числа с данными насоса.
screen.otherwise: Если ни один не подходит
form.this-one: Верен этот вариант
screen.overrule: Изменить решение
screen.click: Щёлкните по точке, чтобы исключить или оставить её.
screen.assumed: Принятые допущения ({count})
download.report.html: Отчёт
download.report.pdf: Отчёт в PDF
download.certificate.pdf: Протокол
download.results.xlsx: Книга Excel
form.lab: Лаборатория
form.bench: Стенд
form.pump: Насос
form.guarantee: Гарантия
form.columns: Изменить роль или единицу столбца
form.lab-name: Название лаборатории
form.language: Язык
form.this-language: Русский
form.units: Единицы
form.metric: Метрические
form.us: США
form.save: Сохранить
form.saved: Сохранено
form.answer: Сохранить ответы
form.for-all: Действует для всех испытаний, включая прежние, если в испытании не задано иное.
form.shared: Да, это относится ко всем испытаниям в файле ({count})
form.remember: Запомнить эти ответы для всех файлов с таким заголовком, включая прежние
form.like: например, {text}
form.unit-for: "{name}: единица"
form.unit-of: "Единица: {role}"
form.column-of: "Столбец: {role}"
form.column-is: Столбец {column} — это {role}
form.ignore: "Это неважно: не использовать {columns:and}"
form.no-unit: "{name}: выберите единицу."
form.lacking: "Заполните ответ до конца: {names}."
form.choose-one: "Выберите один ответ на вопрос: {question}"
form.role-twice: Роль «{role}» может быть только у одного столбца.
form.reason: Причина, для отчёта и протокола
form.no-reason: "Укажите причину: она войдёт в отчёт."
form.keep: Оставить
form.exclude: Исключить
form.undo: Пусть решают проверки
form.cancel: Отмена
fact.pump.model: модель
fact.pump.serial: заводской номер
fact.stages: число ступеней
fact.rated_speed: номинальная частота вращения
fact.rated_diameter: номинальный диаметр колеса
fact.suction_diameter: внутренний диаметр всасывающей трубы
fact.discharge_diameter: внутренний диаметр напорной трубы
fact.gauge_height: высота манометра над вакуумметром
fact.suction_gauge_height: высота вакуумметра над колесом
fact.vapour_pressure: давление насыщенного пара
fact.pipe_roughness: шероховатость трубы
fact.phases: питание (число фаз)
fact.kind: вид испытания
fact.sheets: листы для чтения
fact.decimal_mark: десятичный разделитель
fact.unit: единица
fact.flow_meter.pipe: внутренний диаметр трубы расходомера
fact.flow_meter.throat: диаметр горловины расходомера
fact.flow_meter.discharge_coefficient: коэффициент расхода
fact.guarantee.flow: подача
fact.guarantee.head: напор
fact.guarantee.efficiency: КПД
fact.guarantee.shaft_power: мощность на валу
fact.guarantee.npsh: кавитационный запас
fact.guarantee.shutoff_head: напор при нулевой подаче
fact.guarantee.grade: класс
fact.mass: масса
word.performance: параметрическое
word.cavitation: кавитационное
word.point: точка
word.comma: запятая
word.dc-phase: постоянный ток
word.1-phase: однофазное
word.3-phase: трёхфазное
word.four-quadrant: четыре квадранта
gauge.speed: Частота вращения
gauge.flow: Подача
gauge.inlet: Прибор на входе
gauge.outlet: Прибор на выходе
gauge.power: Мощность
advice.start: >-
  Снимите не менее трёх точек с заметно разной подачей, начиная с закрытой задвижки. Затем появятся
  кривая и подсказки.
advice.farther: "Далее: около {flow_m3_s}, если задвижка позволяет. КПД ещё не прошёл максимум."
advice.shut-off: >-
  Далее: закрытая задвижка, если насос это допускает. Кривая пока до неё не доходит.
advice.guarantee: >-
  Далее: около {flow_m3_s}. Стандарт требует по точке в пределах {share} с каждой стороны от
  гарантированной подачи.
advice.band: "Далее: около {flow_m3_s}, где кривая известна хуже всего."
advice.enough: >-
  Точек при этой частоте вращения достаточно ({count}), если открывать задвижку дальше не нужно.
advice.again: >-
  Снимите показания ещё раз, не трогая задвижку, и исправьте строку {line} клавишей ↑. Если они те
  же, продолжайте.
advice.fill: Вернитесь к строке {line} клавишей ↑ и допишите недостающее.
advice.run-out: В последней точке произошёл срыв напора, и дальше открывать задвижку не нужно.
slider.speed: Частота вращения
slider.diameter: Диаметр колеса
slider.static-head: Статический напор
slider.pipe: Потери в трубах при {flow}
slider.valve: Потери в задвижке при {flow}
slider.example: >-
  Для испытания не задана сеть, поэтому для примера взята сеть, проходящая через оптимальную точку.
slider.command: "То же в командной строке:"
slider.no-diameter: >-
  Чтобы попробовать обточку, укажите диаметр колеса в форме «Насос» этого испытания.
fact.machine: машина
fact.discharge_area: площадь выхода
fact.suction_area: площадь входа
word.rotodynamic: лопастной насос
word.displacement: объёмный насос
word.fan: вентилятор
word.vortex: вихревой насос
word.static: статический
word.total: полный
word.compressor: компрессор
fact.standard_temperature: стандартная температура

# --- The index
index.title: Испытания насосов
index.urgent: "Всего: {total}. Требуют внимания и показаны первыми: {count}."
index.calm: "Всего: {total}. Внимания не требует ни одно."
index.search: Поиск по испытанию, насосу, состоянию или замечанию
index.found: "Найдено:"
index.test: Испытание
index.pump: Насос
index.status: Данные
index.affinity: Законы пропорц.
index.acceptance: Приёмка
index.speed: Частота
index.best: Макс. КПД
index.flow: при подаче
index.head: и напоре
index.overall: насосного агрегата
index.unread: Непрочитанные файлы
index.models: Сравнение испытаний одной модели
index.curves: Приведённые характеристики при {speed}.
index.grey:
  one: "Серым: {count} испытание."
  few: "Серым: {count} испытания."
  other: "Серым: {count} испытаний."
index.odd: "напор: отклонение от медианы {number} %"
index.typical: Медианная кривая
index.spread: "Разброс: два робастных стандартных отклонения"
index.odd-shape: "другая форма: отклонение от медианы {number} %"
index.coverage: Сводный график полей
index.fields: >-
  Каждое поле — рабочая зона насоса от необточенного колеса до наименьшего испытанного или до
  обычного предела обточки. Наведите указатель, чтобы увидеть название.

# --- The console
console.error: "Не обработано: {text}"
console.warning: "Замечание: {text}"
console.note: "Примечание: {text}"
run.counts:
  one: >-
    {count} испытание, пересчитано сейчас: {worked}. В порядке: {ok}, с замечаниями: {warnings}, не
    обработано: {refused}.
  few: >-
    {count} испытания, пересчитано сейчас: {worked}. В порядке: {ok}, с замечаниями: {warnings}, не
    обработано: {refused}.
  other: >-
    {count} испытаний, пересчитано сейчас: {worked}. В порядке: {ok}, с замечаниями: {warnings}, не
    обработано: {refused}.
run.empty: Испытаний пока нет. Положите файл с показаниями в raw/.
run.more: "и другие, требующие внимания: {count}."
run.open: Откройте {page}
run.refused: "{test} не обработано. {problem}"
run.rejected: Насос не соответствует гарантии.
run.in-report: (В отчёте ещё {count}.)
run.progress: "{stage}: {done} из {total}"
run.waiting: В этой рабочей папке уже идёт расчёт. Ожидаем его окончания.
run.earlier-stage: Сначала должен пройти этап {stage}. Выполните `dvc repro`.
run.worker-stopped: >-
  Один из процессов остановлен, возможно, из-за нехватки памяти. Ничего не потеряно: запустите
  снова, а при повторении — `pumpbench run --jobs 1`.
run.no-workspace: >-
  В {folder} нет папки raw/, значит, это не рабочая папка. Перейдите в рабочую папку или создайте её
  командой `pumpbench init DIR`.
run.issued: >-
  {folder} — выданный протокол, и записывать в эту папку нельзя. Скопируйте её в другое место и
  обработайте копию.
stage.ingest: чтение
stage.reduce: расчёт точек
stage.validate: проверка
stage.fit: аппроксимация
stage.report: отчёты
unexpected-error: >-
  {cause} При следующем запуске будет новая попытка. Если ошибка повторится, сообщите о ней,
  приложив {log}.
unexpected-error.file: Файл не удалось прочитать ({detail}). Не открыт ли он в другой программе?
unexpected-error.stage: На этапе {stage} произошла непредвиденная ошибка ({kind}).
file.some: Файл
file.disk-full: "{name}: диск заполнен. Освободите место и запустите снова. Ничего не потеряно."
file.unusable: >-
  {name} недоступен ({detail}). Закройте его или проверьте права доступа и запустите снова. Ничего
  не потеряно.
file.not-written: >-
  Не удалось записать {name}, и этот файл устарел. Не открыт ли он в другой программе? Закройте его,
  и он будет записан при следующем запуске.
file.not-removed: >-
  Не удалось удалить устаревший файл {name}. Не открыт ли он в другой программе? Закройте его, и он
  будет удалён при следующем запуске.
logo.missing: >-
  params.yaml: логотип {name} не найден или не является файлом PNG, JPEG или SVG. Укажите путь от
  рабочей папки или оставьте `logo` пустым.
logo.broken: "params.yaml: логотип не удаётся нарисовать. Сохраните его заново как PNG."
mention.damaged-name: "raw/{name} не прочитан: его имя повреждено. Переименуйте его."
mention.locked: Папка raw/{name} прочитана не полностью. Проверьте права доступа.
mention.unknown-kind: >-
  raw/{name} не прочитан: тип файла неизвестен. Если в нём показания, сохраните его как .csv или
  .xlsx.
mention.orphan: >-
  raw/{name} не используется: файла показаний с таким именем нет. Назовите его по файлу показаний
  или дайте ему имя bench.yaml, чтобы он действовал на всю папку.
watch.started: Слежу за папкой {folder}. Для остановки нажмите Ctrl+C.
watch.stopped: Остановлено.
watch.gone: "{test} больше нет в raw/, его отчёт удалён."
watch.guarantee: "приёмка: {verdict}"
init.kept: "Оставлены без изменений: {files}."
init.ready: "Рабочая папка готова. Положите показания в {raw} и выполните `dvc repro` в {folder}.\nВ {templates} есть пустой бланк и образец исходных данных."
init.no-git: Для DVC нужен git, а он не установлен. Установите его и повторите.
init.is-a-file: "{folder} — это файл. Укажите имя папки."
init.git-failed: "git не смог создать репозиторий в {folder}: {said}"
read.file: "Файл: {name}"
read.text: "Кодировка: {encoding}\nРазделитель: {separator}"
read.table: "\n{source}: {header}, {mark}, {rows}, испытание «{test}»"
read.header: заголовок в строке {line}
read.no-header: без заголовка
read.rows:
  one: "{count} строка"
  few: "{count} строки"
  other: "{count} строк"
read.stretches:
  one: "{count} установившийся режим"
  few: "{count} установившихся режима"
  other: "{count} установившихся режимов"
read.no-facts: Исходных данных нет
read.points: Точки испытания {test}
read.can-be-read: Файл читается. При расчёте будут также применены правила лаборатории.
read.not-a-file: "{path} не является файлом. Укажите путь к файлу с показаниями."
read.unexpected: >-
  Не обработано: при чтении {name} произошла непредвиденная ошибка ({kind}). Чтобы сообщить о ней,
  положите файл в raw/ и пришлите журнал, который назовёт `pumpbench run`.
separator.tab: табуляция
separator.semicolon: точка с запятой
separator.comma: запятая
separator.bar: вертикальная черта
separator.spaces: пробелы
decimal.point: десятичная точка
decimal.comma: десятичная запятая
decimal.both: десятичные точка и запятая
use.read: читается
use.checked: сверяется
use.label: метка
use.unused: не используется
mention.link: >-
  raw/{name} — ссылка на папку. Она читается, но DVC не архивирует её содержимое. Чтобы сохранить
  файлы, скопируйте их в raw/.
mention.broken-link: >-
  raw/{name} — ссылка в никуда. Исправьте или удалите её: если её нет в .dvcignore, `dvc repro` на
  ней останавливается.
file.missing: >-
  {name} отсутствует. Верните его на место или подключите диск заново. Ничего не потеряно.

# --- Help for the commands
help: От показаний стенда к отчёту с характеристиками насоса.
help.version: Показать версию.
help.init: Создать рабочую папку с git и DVC. Существующие файлы не перезаписываются.
help.run: Обновить все результаты по raw/, как это делает `dvc repro`.
help.option.folder: Рабочая папка.
help.run.until: Последний выполняемый этап.
help.run.jobs: Число процессов. По умолчанию по одному на ядро.
help.run.strict: Вернуть код 1, если какое-то испытание не обработано.
help.run.force: Пересчитать все испытания.
help.stage: Один этап, как его вызывает dvc.yaml.
help.watch: Работать постоянно и обрабатывать каждый новый файл в raw/.
help.check: Показать, как читается файл, и вывести его точки. Ничего не записывает.
help.check.csv: Вывести только числовые значения в точках, в формате CSV.
help.duty: Рассчитать работу испытанного насоса на сеть.
help.option.test: Испытание, например december/k50.
help.option.workspace: Рабочая папка.
help.duty.static_head: Статический напор сети.
help.duty.through: Одна точка характеристики сети.
help.duty.speed: Работать при этой частоте вращения.
help.duty.diameter: Обточить колесо до этого диаметра.
help.duty.stages: Оставить столько ступеней.
help.duty.trim_exponent: Подача пропорциональна диаметру в этой степени.
help.duty.parallel: Добавить насос параллельно.
help.duty.series: Добавить насос последовательно.
help.duty.flow: Сравнить способы получить эту подачу.
help.duty.excess_head: Сравнить способы снять эту долю напора.
help.option.plot: Построить график в PNG, SVG или PDF.
help.option.json: Вывести JSON в единицах СИ.
help.check.json: Вывести испытания, назначение столбцов, замечания и предлагаемые данные в JSON.
help.serve: Открыть страницу стенда в браузере и обрабатывать файлы по мере появления в raw/.
help.serve.port: Порт на 127.0.0.1. По умолчанию 8906 или любой свободный.
help.serve.no_browser: Только вывести адрес.
help.select: >-
  Ранжировать испытанные насосы для заданного режима, с нужной каждому обточкой или частотой
  вращения.
help.select.flow: Нужная подача.
help.select.head: Нужный напор.
help.scale: Рассчитать насос, подобный испытанной модели, на новый режим.
help.scale.flow: Нужная подача.
help.scale.head: Нужный напор.
help.scale.npsh: Располагаемый кавитационный запас.
help.network: Рассчитать испытанные насосы в разветвлённой сети.
help.network.plot: "Нарисовать режим каждого насоса: .png, .svg или .pdf."
help.duty.blade_angle: Угол лопастей в пределах испытанных значений.
help.issue: "Выдать протокол: сохранить его со всеми исходными данными под номером в issued/."
help.issue.by: Кто утверждает протокол.
help.issue.reason: Почему он заменяет прежний протокол.
help.verify: Проверить файлы выданных протоколов и сверить их с нынешними результатами.
help.compare: Сравнить испытания с первым из них при равной частоте вращения.
help.compare.tests: База сравнения, затем остальные.
help.selftest: >-
  Просчитать задачи с известным ответом при настройках этой папки и записать итог в selftests/.

# --- Only results that were stored by version 0.3.0 hold these
lost-minus.suction: >-
  {role!c} — {reading}, а по остальным строкам ожидается около {expected}: не потерян ли минус или
  не лишний ли он?
decimal-place.suction: >-
  {role!c} — {reading}, а по остальным строкам ожидается около {expected}: не сдвинута ли запятая?
outlier.far-flow: подача намного больше остальных при этой частоте вращения
outlier.speed: частота вращения {speed} выпадает из ряда остальных
outlier.relief: Не открылся ли предохранительный клапан?
guess.too-small: "{names:and} — занижение с множителем {factor}"
guess.too-large: "{names:and} — завышение с множителем {factor}"
guess.unexplained: Нет ли ошибки в единицах?
poor-fit: >-
  Разброс точек около кривой составляет {scatter_percent}. Не смешаны ли разные насосы или частоты
  вращения, установились ли показания?
mei.not-covered: >-
  Регламент (ЕС) 547/2012 не распространяется на консольный насос такого размера или быстроходности;
  индекс дан лишь для сравнения.
accuracy-incomplete: >-
  В `accuracy` не заданы погрешности величин: {roles}. Поэтому неопределённость занижена. Добавьте
  их в {file}.
