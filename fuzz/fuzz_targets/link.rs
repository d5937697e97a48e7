//! No link with a true checksum makes the reader panic or hang, and whatever opens can be shared again.
//! The input is a list of changes to a frozen link: its number, then a mask for its payload.
#![no_main]

use fjsp_share::envelope::{self, Kind};
use fjsp_share::{LinkError, Work, link};
use std::sync::LazyLock;

const LINKS: &str = include_str!("../../crates/fjsp-share/tests/share/frozen/links-1.txt");

static PAYLOADS: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    LINKS.lines().map(|line| envelope::open(Kind::Work, line.split_once('#').unwrap().1).unwrap()).collect()
});

fn open(text: &str) -> Result<Work, LinkError> {
    link::read(text)?.open(None)
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&number, mask)) = input.split_first() else { return };
    let mut payload = PAYLOADS[usize::from(number) % PAYLOADS.len()].clone();
    payload.resize(payload.len().max(mask.len()), 0);
    payload.iter_mut().zip(mask).for_each(|(byte, change)| *byte ^= change);
    let Ok(work) = open(&envelope::seal(Kind::Work, &payload).unwrap()) else { return };
    assert_eq!(open(&link::write(&work, "").unwrap()), Ok(work));
});
