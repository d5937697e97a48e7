use crate::support::{assert_refused, options, reading};
use encoding_rs::{GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};
use fjsp_formats::{Setting, read};

const GERMAN: &str = "Auftrag;Arbeitsgang;Säge;Fräse\nGehäuse;Zuschnitt für Rückwand;3;5\n";

#[test]
fn unicode_in_any_form_needs_no_word() {
    let units = || GERMAN.encode_utf16();
    let marked = || [0xfeff].into_iter().chain(units());
    let forms: [Vec<u8>; 5] = [
        marked().flat_map(u16::to_le_bytes).collect(),
        marked().flat_map(u16::to_be_bytes).collect(),
        units().flat_map(u16::to_le_bytes).collect(),
        units().flat_map(u16::to_be_bytes).collect(),
        marked().map(u32::from).flat_map(u32::to_le_bytes).collect(),
    ];
    for bytes in forms {
        assert_eq!(reading(bytes), reading(GERMAN));
    }
}

#[test]
fn a_code_page_is_guessed_aloud() {
    for (encoding, text) in [
        (WINDOWS_1252, GERMAN),
        (GBK, "工件,工序,数控车床,立式铣床\n传动轴,粗加工,3,5\n"),
        (SHIFT_JIS, "ジョブ,工程,旋盤,フライス盤\nシャフト,あらけずり,3,5\n"),
        (WINDOWS_1251, "Заказ;Операция;Токарный;Фрезерный\nКорпус;Черновая обработка;3;5\n"),
    ] {
        let bytes = encoding.encode(text).0;
        let guessed = reading(&bytes);
        assert_eq!(guessed.instance, reading(text).instance);
        assert!(guessed.warnings.concat().contains(encoding.name()), "{:?}", guessed.warnings);
        assert_eq!(read(&bytes, &options(&[(Setting::Encoding, encoding.name())])).unwrap(), reading(text));
    }
}

#[test]
fn a_stray_byte_in_utf8_is_refused_at_its_line() {
    assert_refused(
        [GERMAN.as_bytes(), b"T\xfcr;Schliff;1;2\n"].concat(),
        "line 3: the bytes are not text in UTF-8",
    );
}

#[test]
fn a_file_of_another_kind_is_called_by_its_name() {
    assert_refused(b"%PDF-1.7\n", "a PDF");
    assert_refused(b"\x7fELF\0\0\x01", "neither text nor a workbook");
}

#[test]
fn a_message_carries_no_control_character_of_the_file() {
    assert_refused("1 1\n1 1 1 \u{1b}c", r#"found "\u{1b}c""#);
}
