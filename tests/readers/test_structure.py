"""The readers go one way, and follow the input contract."""

import ast
from graphlib import TopologicalSorter

from tests.support import PROJECT


def _imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level
            for alias in node.names:
                is_module = PROJECT.joinpath(*node.module.split("."), f"{alias.name}.py").exists()
                yield f"{node.module}.{alias.name}" if is_module else node.module


def test_no_import_cycle_even_for_types():
    graph = {
        ".".join(path.relative_to(PROJECT).with_suffix("").parts).removesuffix(".__init__"): set(
            _imports(path)
        )
        for path in (PROJECT / "tfrsql" / "readers").rglob("*.py")
    }
    assert "tfrsql.readers.reading" in graph["tfrsql.readers.table"]
    TopologicalSorter(graph).prepare()


def test_a_sure_name_that_was_not_taken_does_not_reach_sql(read):
    text = "year,age,births,asfr,n,mother_age,order,region,gender\n2020,20,5,0.1,7,21,1,A,F\n"
    assert list(read(text)) == ["year", "age", "births", "birth_order", "region", "gender"]
    assert "n" in read(text, by=["n"])
    women = "year,age,sex,gender,exposure,females,value\n2020,20,F,M,5,6,7\n"
    assert list(read(women, "population")) == ["year", "age", "sex", "exposure"]
