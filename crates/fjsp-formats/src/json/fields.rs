//! An object's keys by their meaning, with an account of those that nobody took.

use super::tree::{Kind, Value};
use crate::{
    ReadOptions,
    error::{Result, quoted, refuse},
    shop::Remarks,
    words::{Heading, Meaning},
};
use fjsp_core::limits;
use std::collections::{HashMap, HashSet};

/// No object of a shop has more keys, but for a map of jobs or of operations.
const MOST_KEYS: usize = limits::OPERATIONS;

/// Remembers what keys mean, and which have been reported.
#[derive(Default)]
pub(super) struct Keys<'a> {
    headings: HashMap<&'a str, Heading>,
    reported: HashSet<&'a str>,
}

pub(super) struct Fields<'a>(Vec<(&'a str, Heading, Value<'a>)>);

impl<'a> Keys<'a> {
    pub fn fields(&mut self, object: Value<'a>) -> Result<Fields<'a>> {
        let mut fields = Vec::new();
        for (key, value) in object.entries().filter(|_| object.kind() == Kind::Map) {
            if self.headings.len() > 2 * MOST_KEYS || fields.len() > MOST_KEYS {
                refuse!("the JSON is past the limit of {MOST_KEYS} keys");
            }
            fields.push((key, *self.headings.entry(key).or_insert_with(|| Heading::of(key)), value));
        }
        Ok(Fields(fields))
    }

    /// Tells of the fields that are left, once for each key.
    pub fn account_for(
        &mut self,
        fields: Fields<'a>,
        remarks: &mut Remarks,
        options: &ReadOptions,
    ) -> Result<()> {
        for (key, heading, value) in fields.0 {
            if !value.has_data() || !self.reported.insert(key) {
                continue;
            }
            let unmodelled = format!("{} holds data that FJSP Lab does not model", quoted(key));
            match heading.meaning {
                Some(Meaning::Setup | Meaning::Precedence) => remarks.leave_out(unmodelled, options)?,
                Some(Meaning::Unmodelled) => remarks.warn_again(|| unmodelled + "; left out"),
                Some(Meaning::Remark | Meaning::Name | Meaning::Filler)
                    if value.is_scalar() && heading.exact => {}
                _ if heading.counts || key.eq_ignore_ascii_case("option") => {}
                _ => remarks.warn_again(|| format!("{} was left out", quoted(key))),
            }
        }
        Ok(())
    }
}

impl<'a> Fields<'a> {
    /// Removes the wanted field, and of several the one whose key says no more than that.
    pub fn take_entry(
        &mut self,
        wanted: impl Fn(&str, Heading, Value) -> bool,
    ) -> Option<(&'a str, Value<'a>)> {
        let found =
            (0..self.0.len()).filter(|&index| wanted(self.0[index].0, self.0[index].1, self.0[index].2));
        let (key, _, value) =
            self.0.remove(found.min_by_key(|&index| (!self.0[index].1.exact, self.0[index].1.named))?);
        Some((key, value))
    }

    pub fn take(&mut self, wanted: impl Fn(&str, Heading, Value) -> bool) -> Option<Value<'a>> {
        self.take_entry(wanted).map(|(_, value)| value)
    }

    pub fn any(&mut self, meaning: Meaning) -> Option<Value<'a>> {
        self.take(|_, heading, _| heading.is(meaning))
    }

    pub fn container(&mut self, meaning: Meaning) -> Option<Value<'a>> {
        self.take(|_, heading, value| heading.is(meaning) && !value.is_scalar())
    }

    pub fn scalar(&mut self, meaning: Meaning) -> Option<Value<'a>> {
        self.take(|_, heading, value| heading.is(meaning) && heading.exact && value.is_scalar())
    }

    /// Takes what identifies and what names a job, operation or machine: `"id"` and `"name"`, or `"job"` and `"job_name"`.
    pub fn identity(&mut self, kind: Meaning) -> (Option<Value<'a>>, Option<Value<'a>>) {
        let name = self.take(|key, heading, value| {
            let plain = heading.named && (heading.is(kind) || heading.is(Meaning::Name)) && heading.exact;
            value.is_scalar() && plain && !key.to_lowercase().starts_with("desc")
        });
        let id = self.scalar(kind).or_else(|| self.scalar(Meaning::Filler));
        (id.filter(|id| !id.text().is_empty()), name)
    }

    /// Forgets the scalars whose keys mean nothing to us, such as a year or an author.
    pub fn drop_metadata(&mut self) {
        self.0.retain(|(_, heading, value)| {
            !value.is_scalar() || heading.meaning.is_some_and(|meaning| meaning <= Meaning::Unmodelled)
        });
    }

    /// Removes all fields but those of data that is not modelled.
    pub fn take_plain(&mut self) -> Vec<(&'a str, Value<'a>)> {
        let plain = self.0.extract_if(.., |(_, heading, _)| {
            !heading.exact
                || heading.numbered
                || heading.meaning.is_none_or(|meaning| meaning > Meaning::Remark)
        });
        plain.map(|(key, _, value)| (key, value)).collect()
    }
}
