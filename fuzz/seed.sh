#!/usr/bin/env bash
# Fills fuzz/corpus/{text,xls,xlsx,ods} from the readers' tests.
set -euo pipefail
cd "$(dirname "$0")"
tests=../crates/fjsp-formats/tests
mkdir -p corpus/{text,xls,xlsx,ods}
awk '/^=== / { if (file) close(file); file = ""; next }
  file { print > file }
  /^---$/ && !file { file = "corpus/text/case-" ++count }' "$tests"/cases/*.txt
cp "$tests"/files/workshop-1.* corpus/text/
cp "$tests/files/workshop.xls" corpus/xls/
unzip -p "$tests/files/workshop.xlsx" xl/worksheets/sheet1.xml >corpus/xlsx/sheet.xml
unzip -p "$tests/files/workshop.ods" content.xml >corpus/ods/content.xml
