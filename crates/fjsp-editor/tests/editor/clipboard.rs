use crate::support::{Hands, cafe, example};
use fjsp_editor::{Command, Editor, Sheet, is_foreign_table};
use fjsp_formats::{Format, write};

#[test]
fn a_block_is_the_same_from_any_source() {
    for text in [
        "1\t2.5\t\n\t4\t5\n",
        "\u{feff}1\t2,5\r\n∞\t4\t5\r\n",
        "1\t\"2.5\"\t-\r \t4\t5",
        "1 2.5 ∞\n∞  4 5",
        "1;2,5;\n;4;5",
        "1,2.5,\n,4,5",
    ] {
        assert_eq!(
            cafe().pastes(text).table()[1..4],
            ["Pancakes|Whisk|1|2.5|", "Pancakes|Fry||4|5", "Omelette|Chop|2||"],
            "{text:?}"
        );
    }
    assert_eq!(cafe().pastes("100 200 300").table()[1], "Pancakes|Whisk|100|200|300");
}

#[test]
fn a_column_keeps_its_empty_cells_and_decimal_commas() {
    let table = cafe().at(1, 3).pastes("1,5\r\n\r\n7\r\n").table();
    assert_eq!(table[1..4], ["Pancakes|Whisk|3|1.5|", "Pancakes|Fry|||6", "Omelette|Chop|2|7|"]);
    assert_eq!(
        cafe().at(1, 1).pastes("Mix, then rest\n\"Big\" fry").table()[1..3],
        ["Pancakes|Mix, then rest|3||", "Pancakes|\"Big\" fry||4|6"]
    );
}

#[test]
fn one_cell_fills_the_selection_and_delete_empties_it() {
    let mut editor = cafe();
    assert_eq!(editor.until(2, 3).pastes("8\n").table()[1..3], ["Pancakes|Whisk|8|8|", "Pancakes|Fry|8|8|6"]);
    assert_eq!(editor.press("Delete").table()[1..3], ["Pancakes|Whisk|||", "Pancakes|Fry|||6"]);
}

#[test]
fn the_table_grows_to_fit_in_one_step() {
    let mut editor = cafe();
    assert_eq!(editor.at(6, 4).pastes("1\t2\n3\t4").table()[6..], ["Toastie|Toast||5|1|2", "Toastie||||3|4"]);
    assert_eq!(editor.press("Ctrl+z").sheet(), cafe().sheet());
    for huge in ["1\t".repeat(1_000), "1\n".repeat(50_001), "1 ".repeat(1_001)] {
        assert!(editor.apply(&Command::Paste(huge)).unwrap_err().contains("at most"));
    }
    assert_eq!(editor.sheet(), cafe().sheet());
}

#[test]
fn the_jobs_column_groups_the_rows() {
    let mut editor = cafe();
    editor.at(5, 0).pastes("Tea\t1\t1\n\t2\t2\nTea\t3\t3\nJ9\tO9,1\t4");
    assert_eq!(editor.table()[5..], ["Tea||1||", "Tea||2|5|3", "Tea||3||", "||4||"]);
    assert_eq!(editor.sheet().to_instance().unwrap().jobs().len(), 4);
}

#[test]
fn a_whole_table_replaces_the_sheet_with_any_names() {
    let mut source = cafe();
    source
        .does(Command::RepeatJob)
        .at(0, 2)
        .types("M7")
        .at(1, 1)
        .types("a\t\"b\"\n=<i>🍞")
        .at(2, 1)
        .types("12");
    let copied = source.press("Ctrl+a").copy();
    let mut target = Editor::new(Sheet::from(&example("bakery")));
    target.at(3, 3).pastes(&copied).does(Command::Rename(source.sheet().name.clone()));
    assert_eq!(target.sheet(), source.sheet());
    assert_eq!(target.pastes(&write(&example("cafe"), Format::Csv)).sheet(), cafe().sheet());
}

#[test]
fn pasted_headings_are_known_in_any_wording_but_not_taken_from_a_row_of_times() {
    assert!(is_foreign_table("Auftrag\tArbeitsgang\tSäge\nTür\tSägen\t4"));
    assert!(!is_foreign_table("Part\tProcess\t7\t8\t9\nPart\tFry\t1\t2\t3"));
}

#[test]
fn a_copied_name_is_no_formula() {
    assert_eq!(cafe().at(1, 1).copy(), "Whisk\n");
    assert_eq!(cafe().at(1, 1).types("=1+1").copy(), "O1,1: =1+1\n");
    assert_eq!(cafe().types("=1+1").copy(), "'=1+1\n");
    assert_eq!(cafe().until(2, 3).copy(), "3\t\n\t4\n");
}

#[test]
fn the_papers_labels_group_the_rows_unless_they_are_of_one_job() {
    let mut editor = Editor::new(Sheet::blank(1, 1, 1));
    editor.at(1, 1).pastes("O1,1 4 7 6\nO1,2 2 6 ∞\nO2,1 4 5 7\n");
    assert_eq!(editor.table()[1..], ["||4|7|6", "||2|6|", "||4|5|7"]);
    assert_eq!([1, 2].map(|row| editor.sheet().numbers(row)), [(1, 2), (2, 1)]);
    assert_eq!(cafe().at(2, 1).pastes("O1,1\t1\nO1,2\t2").sheet().numbers(2), (2, 1));
}

#[test]
fn numbers_that_are_not_the_tables_own_stay_as_names() {
    let mut editor = cafe();
    editor.at(0, 2).pastes("M1\tM7").at(1, 1).pastes("1\n20");
    assert_eq!(editor.table()[..3], ["Job|Operation||M7|Grill", "Pancakes||3||", "Pancakes|20||4|6"]);
}

#[test]
fn a_table_with_other_headings_is_left_to_the_readers() {
    for text in ["Job,Operation,Machine,Time\n1,1,2,5\n", "job\toperation\tM1\tDue\r\n1\t1\t2\t5"] {
        assert!(is_foreign_table(text), "{text}");
    }
    for text in [cafe().press("Ctrl+a").copy(), "1\t2\n3\t4".into(), String::new()] {
        assert!(!is_foreign_table(&text), "{text}");
    }
}
