//! A list of names. People repeat names ("Drill") and number them ("Order 17", "Order 18"), so each
//! different name is written once, less the start that it shares with the one before.

use super::bits::{Reader, Result, Writer, bounded, out_of_range, text};
use fjsp_core::limits;
use std::collections::BTreeMap;

/// Nothing, if no name is given.
pub(super) fn write(names: &[&str]) -> Option<Vec<u8>> {
    let [mut repeats, mut kept, mut added] = <[Vec<u64>; 3]>::default();
    let (mut seen, mut previous, mut bytes) = (BTreeMap::new(), "", Vec::new());
    for &name in names {
        if let Some(&number) = seen.get(name) {
            repeats.push(number);
            continue;
        }
        repeats.push(0);
        seen.insert(name, seen.len() as u64 + 1);
        let shared = name.bytes().zip(previous.bytes()).take_while(|(a, b)| a == b).count();
        kept.push(shared as u64);
        added.push((name.len() - shared) as u64);
        bytes.extend(&name.as_bytes()[shared..]);
        previous = name;
    }
    let mut writer = Writer::default();
    [repeats, kept, added].iter().for_each(|column| writer.column(column));
    writer.bytes(&bytes);
    (!bytes.is_empty()).then(|| writer.finish())
}

/// Gives each of `slots` its name, or none if the link has no such list.
pub(super) fn read(bytes: Option<&[u8]>, slots: Vec<&mut String>) -> Result<()> {
    let Some(mut reader) = bytes.map(Reader::new) else {
        slots.into_iter().for_each(String::clear);
        return Ok(());
    };
    let repeats = reader.column(slots.len())?;
    let count = repeats.iter().filter(|&&repeat| repeat == 0).count();
    let (kept, added) = (reader.column(count)?, reader.column(count)?);
    let mut bytes = reader.bytes()?.into_iter();
    let (mut different, mut name) = (Vec::new(), Vec::new());
    for (kept, added) in kept.into_iter().zip(added) {
        let length = bounded(&[kept, added], 4 * limits::NAME_LENGTH, "bytes in a name")?;
        name.truncate(kept as usize);
        name.extend(bytes.by_ref().take(added as usize));
        if name.len() != length {
            return Err(out_of_range());
        }
        different.push(text(name.clone())?);
    }
    let mut latest = 0;
    for (slot, repeat) in slots.into_iter().zip(repeats) {
        latest += u64::from(repeat == 0);
        if repeat > latest {
            return Err(out_of_range());
        }
        slot.clone_from(&different[if repeat == 0 { latest } else { repeat } as usize - 1]);
    }
    Ok(())
}
