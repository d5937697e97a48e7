//! Damaged input gives a message or a value that can be used, and never a panic.

use crate::support::*;
use fjsp_core::{Algorithm, check};
use fjsp_share::envelope::{self, Kind};
use fjsp_share::*;
use rand::{Rng, SeedableRng, rngs::Xoshiro256PlusPlus};

fn mutants(original: &[u8], count: u64) -> impl Iterator<Item = Vec<u8>> {
    (0..count).map(move |seed| {
        let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
        let mut below = |bound: usize| random.next_u32() as usize % bound;
        let mut bytes = original.to_vec();
        for _ in 0..=below(3) {
            let (at, from) = (below(bytes.len()), below(bytes.len()));
            match below(4) {
                0 => bytes[at] ^= 1 << below(8),
                1 => bytes[at] = bytes[from],
                2 => bytes.insert(at, b"09-\0\xff\n"[below(6)]),
                _ => drop(bytes.remove(at)),
            }
        }
        bytes
    })
}

#[test]
fn a_damaged_payload_under_a_true_checksum() {
    let plain = solved(fjsp_core::Generator::default().generate().unwrap(), Algorithm::Ect);
    for work in [full_work(), workshop_with(&ROWS[1..]), plain] {
        let payload = envelope::open(Kind::Work, &link::write(&work, "").unwrap()[1..]).unwrap();
        let opened = mutants(&payload, 1_500)
            .filter_map(|bytes| open(&envelope::seal(Kind::Work, &bytes).unwrap()).ok());
        let again = opened.map(|work| assert_eq!(open(&link::write(&work, "").unwrap()), Ok(work))).count();
        assert!((1..1_500).contains(&again), "{again} opened");
    }
}

#[test]
fn a_damaged_link_never_opens_as_something_else() {
    let text = format!("Ada: {}", link::write(&full_work(), BASE).unwrap());
    for bytes in mutants(text.as_bytes(), 1_000) {
        let text = String::from_utf8_lossy(&bytes);
        assert!(open(&text).ok().is_none_or(|work| work == full_work()), "{text}");
        let answers = challenge::rank(&text, &workshop()).unwrap();
        assert!(answers.iter().flat_map(|answer| &answer.schedule).all(|found| *found == schedule(&ROWS)));
    }
}

#[test]
fn damaged_files() {
    let instance = workshop();
    let ours =
        [project_json(&full_work().into()), schedule_json(&instance, &schedule(&ROWS), &Run::default())];
    for text in crate::foreign::samples().into_iter().map(|sample| sample.0).chain(ours) {
        for bytes in mutants(text.as_bytes(), 150) {
            file_kind(&bytes);
            match read_schedule(&bytes, &instance) {
                Ok(read) => assert!(
                    read.schedule.placements().len() == 5 || !check(&instance, &read.schedule).is_empty()
                ),
                Err(error) => assert!(!error.to_string().contains(char::is_control), "{error:?}"),
            }
        }
    }
}
