//! No damage to a file makes a reader panic or hang, and whatever is read can be written and read again.

use crate::{
    cases,
    support::{file, ods, options, path, reading, sheet, xlsx},
};
use fjsp_formats::{Format, ReadOptions, Setting, read, write};
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus, seq::IndexedRandom};

#[rustfmt::skip]
const PIECES: [&str; 24] = [
    "0", "1", "-1", "999999999", "18446744073709551616", "1e308", "0.5", ",", ";", "\t", " ", "  ", "\n", "\"", "#", "#REF!",
    "[", "]", "{", "é", "机", "M1", "O1,2", "Times\n",
];

fn mutate(original: &[u8], keep_length: bool, random: &mut Xoshiro256PlusPlus) -> Vec<u8> {
    let mut bytes = original.to_vec();
    for _ in 0..random.random_range(1..4) {
        let start = random.random_range(0..=bytes.len());
        let end = bytes.len().min(start + random.random_range(0..8));
        let piece = match random.random_range(0..4) {
            _ if keep_length => {
                (start..end).map(|_| *[0, 1, 255, random.random()].choose(random).unwrap()).collect()
            }
            0 => Vec::new(),
            1 => bytes[start..end].repeat(2),
            _ => PIECES.choose(random).unwrap().as_bytes().to_vec(),
        };
        bytes.splice(start..end, piece);
    }
    bytes
}

fn survives(bytes: &[u8], options: &ReadOptions) {
    let outcome = std::panic::catch_unwind(|| match read(bytes, options) {
        Ok(found) => assert_eq!(reading(write(&found.instance, Format::Json)).instance, found.instance),
        Err(error) => assert!(!error.to_string().contains(char::is_control), "{error}"),
    });
    assert!(outcome.is_ok(), "{options:?}\n{}", String::from_utf8_lossy(&bytes[..bytes.len().min(2_000)]));
}

#[test]
fn damaged_text() {
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(1);
    let layouts = Setting::Layout.choices();
    for case in cases::all() {
        for _ in 0..40 {
            let forced = options(&[(Setting::Layout, &layouts.choose(random).unwrap().value)]);
            let options = if random.random_bool(0.25) { &forced } else { &case.options };
            survives(&mutate(case.text.as_bytes(), false, random), options);
        }
    }
}

#[test]
fn damaged_workbooks() {
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(2);
    let (xls, cells) = (file("workshop.xls"), sheet("Job|Op|M1|M2\nA|1|3|5\n|2||<f>1+1</f><v>2</v>"));
    let rows = r#"<table:table-row table:number-rows-repeated="2"><table:table-cell office:value="1"
        table:number-columns-repeated="4"><text:p>1&amp;</text:p></table:table-cell></table:table-row>"#;
    for _ in 0..400 {
        survives(&mutate(&xls, true, random), &ReadOptions::default());
        // The damage is done within the archive, whose checksum would hide it.
        let mut damage =
            |xml: &str| String::from_utf8_lossy(&mutate(xml.as_bytes(), false, random)).into_owned();
        survives(&xlsx(&[("Shop", damage(&cells))]), &ReadOptions::default());
        survives(&ods(&damage(rows)), &ReadOptions::default());
    }
}

/// Each of these once made a reader panic or hang.
#[test]
fn findings_of_the_fuzzer() {
    let files: Vec<_> =
        std::fs::read_dir(path("tests/findings")).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(!files.is_empty());
    for file in files {
        survives(&std::fs::read(file).unwrap(), &ReadOptions::default());
    }
}
