/// Why a set-up, a record or a report cannot be used, as one sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct StudyError(pub(crate) String);

pub(crate) type Result<T> = std::result::Result<T, StudyError>;

/// The item of `all` that is called `text`, whatever its case, or an error that lists the names.
pub(crate) fn choose<'a, T>(kind: &str, all: &'a [T], name: fn(&T) -> &str, text: &str) -> Result<&'a T> {
    let wanted = text.trim().replace('-', "_");
    all.iter().find(|item| name(item).eq_ignore_ascii_case(&wanted)).ok_or_else(|| {
        let names: Vec<_> = all.iter().map(name).collect();
        StudyError(format!("there is no {kind} {text:?}; choose from {}", names.join(", ")))
    })
}
