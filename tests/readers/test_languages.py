"""Labels and headers in other languages, and their encodings."""
# ruff: noqa: RUF001, E501

import pytest

from tests.readers.samples import counted, rows
from tfrsql import TfrsqlError
from tfrsql.readers.values.labels import Other, age_label, order_label

AGES = {
    (15, 19): "15-19 år; 15 bis unter 20 Jahre; 15- bis unter 20-Jährige; De 15 a 19 años; de 15 à 19 ans; "
    "15-19 anni; da 15 a 19 anni; 15 t/m 19 jaar; 15-19 lat; 15-19 лет; 15～19歳; 15〜19歳; 15~19세; 15 - 19세; "
    "15-19岁; 15歳以上20歳未満; 15歳～19歳; Y15-19: From 15 to 19 years; Y15T19:15 to 19 years; 3: 15-19; "
    "de 15 à moins de 20 ans; 15 a menos de 20; entre 15 y 19 años; 15-19 éves; 15 y 19",
    (15, 15): "15 år; 15 ára; 15 Jahre; 15-Jährige; De 15; 15歳; 満15歳; 만 15세; １５歳; 15 v.; 15y; Y15",
    (None, 14): "-14 år; unter 15 Jahren; Moins de 15 ans; Menos de 15 años; Menores de 15; jonger dan 15 jaar; "
    "15歳未満; 14歳以下; 15세 미만; 14岁及以下; 14 Jahre und jünger; 14 ans ou moins; ～14歳; poniżej 15 lat; - 14",
    (50, None): "50+ år; 50 Jahre und älter; 50 ans ou plus; 50 y más años; De 50 y más; 50 anni e più; 50 -; "
    "50 jaar of ouder; 50 år og derover; 50歳以上; 50歳～; 50세 이상; 50岁及以上; 50 lat i więcej; 50 лет и старше",
    (50, 50): "50",
    (0, 0): "In 1st year",
    Other.TOTAL: "I alt; Alder i alt; Yhteensä; Ogółem; 総数; 계; 合计; _T: Total; TOTAL:Total; Todas las edades",
    Other.UNKNOWN: "不詳; 미상; Onbekend; Okänd; UNK: Unknown; Open-ended age class",
    None: "15 months; 15 semaines; 15 kg; 19-15 år; 15か月; 15개월; år",
}  # fmt: skip
ORDERS = {
    (1, 1): "1. Kind; Erstes Kind; 1er enfant; Primero; 1º; 第1子; 第一孩; 一孩; 첫째아; 1아; 1. barn; 1: First",
    (4, None): "4. und weitere; 4 ou plus; Cuarto y más; 第4子以上; 四孩及以上; 넷째아 이상; GE4: Fourth or more",
}  # fmt: skip


@pytest.mark.parametrize(("parse", "table"), [(age_label, AGES), (order_label, ORDERS)])
def test_labels(parse, table):
    expected = {text: label for label, texts in table.items() for text in texts.split("; ")}
    assert {text: parse(text) for text in expected} == expected


@pytest.mark.parametrize(
    "labels",
    [
        ["tot 15 jaar", "15 tot 20 jaar", "20 tot 25 jaar", "25 tot 30 jaar"],
        ["tot 14 jaar", "15 tot 19 jaar", "20 tot 24 jaar", "25 tot 29 jaar"],
        ["15岁以下", "15-19岁", "20-24岁", "25-29岁"],
    ],
)
def test_the_next_group_shows_whether_an_upper_end_counts(read, labels):
    table = read("year,age,births\n" + "".join(f"2020,{label},1\n" for label in labels))
    assert rows(table, "age", "age_width") == [(10, 5), (15, 5), (20, 5), (25, 5)]


@pytest.mark.parametrize(
    ("encoding", "header", "year", "age", "sexes"),
    [
        ("cp932", "年次,年齢,男女別,人口", "2020年", "15～19歳", "女 男 総数"),
        ("euc_kr", "시점,연령별,성별,인구", "2020", "15 - 19세", "여자 남자 계"),
        ("gb18030", "年份,年龄,性别,人口", "2020年", "15-19岁", "女 男 合计"),
        ("cp1251", "год,возраст,пол,население", "2020", "15-19 лет", "Женщины Мужчины Всего"),
        ("cp1250", "rok,wiek,płeć,ludność", "2020", "15-19 lat", "kobiety mężczyźni ogółem"),
        ("cp1252", "år,ålder,x,folkmängd", "2020", "15-19 år", "kvinnor män totalt"),
        ("utf-8", "TIME_PERIOD,AGE,SEX,value", "2020", "Y15T19: 15 to 19", "F:Females M:Males _T:Total"),
    ],
)  # fmt: skip
def test_a_population_in_its_own_language(read, encoding, header, year, age, sexes):
    lines = [f"{year},{age},{sex},{n}" for sex, n in zip(sexes.split(), (10, 11, 21), strict=True)]
    table = read("\n".join([header, *lines]).encode(encoding), "population")
    assert rows(table[:1], "year", "age", "age_width", "exposure") == [(2020, 15, 5, 10)]
    women = table.exposure[table.sex == "F"].tolist() if "sex" in table else counted([table], "population")
    assert women == [10]


def test_a_column_of_women_in_another_language(read):
    assert rows(read("år;alder;Mænd;Kvinder;I alt\n2020;20;11;10;21\n", "population"), "exposure") == [(10,)]


def test_the_mothers_age_is_found_by_its_words_and_the_fathers_is_not(read):
    body = "".join(f"2020;{age} Jahre;5\n" for age in (20, 21, 22))
    assert read("Jahr;Alter der Mutter;Anzahl\n" + body).age.tolist() == [20, 21, 22]
    with pytest.raises(TfrsqlError, match="no column age") as refused:
        read("Jahr;Alter des Vaters;Anzahl\n" + body)
    assert not refused.value.remedies and "tfrsql.layout(" in str(refused.value)


@pytest.mark.parametrize(
    "text",
    [
        "SEX: Sex,AGE: Age,TIME_PERIOD: Time,OBS_VALUE\n1: Females,1519: 15-19,2020,10\n2: Males,1519: "
        "15-19,2020,11\n",
        "STRUCTURE_NAME,SEX,Sex label,AGE,Age label,TIME_PERIOD,Time,OBS_VALUE,Figure\n"
        "x,1,Females,1519,15-19,2020,,10,\nx,2,Males,1519,15-19,2020,,11,\n",
        "año,edad,sexo,población\n2020,15,M,10\n2020,15,H,11\n",
    ],
)
def test_codes_that_mislead(read, text):
    table = read(text, "population")
    assert rows(table[table.sex == "F"], "age", "exposure") == [(15, 10)]
