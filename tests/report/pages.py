"""Reading a written report."""

import html
import io
import re
from urllib.parse import unquote

import pandas as pd

SCRIPT = "<script>document.title='ran'</script>"
AWKWARD_NAMES = [SCRIPT, "=1+1", '$x^2$ & "東京"', "<script>"]


class Page:
    def __init__(self, path):
        self.path, self.html = path, path.read_text(encoding="utf-8")

    def text(self, anchor):
        found = re.search(rf'<(\w+) id="{anchor}".*?</\1>', self.html, re.DOTALL)
        return " ".join(html.unescape(re.sub("<[^>]+>", " ", found[0])).split()) if found else ""

    @property
    def charts(self):
        return re.findall(r'<figure class="chart.*?<h3>(.*?)</h3>', self.html, re.DOTALL)

    def csv(self, name):
        address = re.search(
            rf'download="{name}\.csv"[^>]* href="data:text/csv;charset=utf-8,([^"]*)"', self.html
        )
        return pd.read_csv(io.StringIO(unquote(html.unescape(address[1]), "utf-8-sig")))
