//! Why a link does not open.

/// Why a link cannot be made or opened. Each message says what to do next.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LinkError {
    #[error("this is not an FJSP Lab link, or its start has been altered: `#fjsp` should follow the address")]
    NotALink,
    #[error("this link is cut short; copy all of it, or ask the sender for the project file")]
    Cut,
    #[error("this link has been altered: its checksum does not match; ask the sender for it again")]
    Altered,
    #[error(
        "this link was made by a newer version of FJSP Lab; update this copy, or open it on the sender's"
    )]
    Newer,
    #[error("links to an experiment and links to an instance cannot stand in for each other")]
    OtherKind,
    #[error(
        "this is past the limit of {} characters for a link; use a project file",
        crate::envelope::MAX_LENGTH
    )]
    TooLarge,
    /// The checksums hold, so a program wrote it wrongly.
    #[error("this link's content is not valid: {0}")]
    Content(String),
    #[error("this link needs the library instance {0:?}, which this copy of FJSP Lab does not have")]
    LibraryMissing(String),
    #[error("this link needs the library instance {0:?}, but the one here differs from the sender's")]
    LibraryDiffers(String),
}

impl LinkError {
    pub(super) fn content(problem: impl ToString) -> Self {
        Self::Content(problem.to_string())
    }
}
