//! The names of what is stored. Each begins with the format's version, so other versions are left alone.

use std::fmt;

const VERSION: &str = "1";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// The desk that a tab has, or last had, open.
    Open,
    Shelved,
    Run,
}

/// A record's name, such as `1/run/1766329200000123/9f3c…`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Key {
    pub kind: Kind,
    pub id: u64,
    /// The hash under which its instance is stored, once for all records.
    pub shop: u64,
}

impl Kind {
    fn word(self) -> &'static str {
        match self {
            Self::Open => "open",
            Self::Shelved => "shelved",
            Self::Run => "run",
        }
    }
}

impl Key {
    pub fn parse(text: &str) -> Option<Self> {
        let [VERSION, word, id, shop] = text.split('/').collect::<Vec<_>>()[..] else { return None };
        let kind = [Kind::Open, Kind::Shelved, Kind::Run].into_iter().find(|kind| kind.word() == word)?;
        Some(Self { kind, id: id.parse().ok()?, shop: u64::from_str_radix(shop, 16).ok()? })
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{VERSION}/{}/{}/{:x}", self.kind.word(), self.id, self.shop)
    }
}

pub(super) fn of_shop(hash: u64) -> String {
    format!("{VERSION}/shop/{hash:x}")
}

pub(super) fn as_shop(key: &str) -> Option<u64> {
    u64::from_str_radix(key.strip_prefix(VERSION)?.strip_prefix("/shop/")?, 16).ok()
}

pub(super) fn of_text(name: &str) -> String {
    format!("{VERSION}/text/{name}")
}
