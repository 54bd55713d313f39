//! The one error type, and warnings.

use std::ffi::CStr;
use std::fmt;

/// The result of any fallible call.
pub type Result<T> = std::result::Result<T, Error>;

/// The class of a failure. Each has a status number in C.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An argument makes no sense: NULL, NaN, an unknown method, a wrong length.
    InvalidArgument,
    /// The request makes sense, but is past a stated limit.
    LimitExceeded,
    /// Working memory could not be allocated.
    OutOfMemory,
    /// A buffer does not hold capacities.
    NotACapacity,
    /// Preference statements contradict one another.
    Infeasible,
    /// A Markov chain could not be shown to mix.
    NotMixed,
    /// A fault in capgen itself.
    Internal,
    /// The callback of [`with_progress`](crate::with_progress) stopped the call.
    Interrupted,
}

/// What a failure or a warning is about, so that a host can add its own spelling of the remedy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Topic {
    /// None of the others.
    Other,
    /// A named argument is missing, unknown, or names nothing.
    Argument,
    /// An argument has the wrong number of elements.
    Length,
    /// A table or a file has a fault, or what looks like one.
    Table,
    /// The columns of a table should be chosen by name.
    Columns,
    /// The host has misread a file, which the core could read itself.
    Reading,
    /// The compact 2-additive form would do what the general one cannot.
    Form,
    /// The rows would be capacities in cardinality order.
    Order,
    /// Numbers are not on the scale that they are taken to be on.
    Scale,
    /// Statements can hold only as equalities.
    Collapsed,
}

impl Topic {
    pub(crate) fn name(self) -> &'static CStr {
        match self {
            Self::Other => c"other",
            Self::Argument => c"argument",
            Self::Length => c"length",
            Self::Table => c"table",
            Self::Columns => c"columns",
            Self::Reading => c"reading",
            Self::Form => c"form",
            Self::Order => c"order",
            Self::Scale => c"scale",
            Self::Collapsed => c"collapsed",
        }
    }
}

/// A failure, with a message that names the argument, its value and what is allowed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: std::borrow::Cow<'static, str>,
    conflict: Vec<usize>,
    topic: Topic,
    /// The row and the column from 1, or 0 for none.
    place: [u32; 2],
}

impl Error {
    /// Static, since there may be no memory to format a message in.
    pub(crate) const OUT_OF_MEMORY: Self = Self {
        kind: ErrorKind::OutOfMemory,
        message: std::borrow::Cow::Borrowed(
            "out of memory: the working memory for this request could not be allocated",
        ),
        conflict: Vec::new(),
        topic: Topic::Other,
        place: [0; 2],
    };

    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into().into(), ..Self::OUT_OF_MEMORY }
    }

    pub(crate) fn infeasible(message: String, conflict: Vec<usize>) -> Self {
        Self { conflict, ..Self::new(ErrorKind::Infeasible, message) }
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::InvalidArgument, message)
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::LimitExceeded, message)
    }

    /// The error that the argument `name` has this `value`, and must be something else.
    pub(crate) fn argument(name: &str, value: impl fmt::Display, allowed: &str) -> Self {
        Self::invalid(format!("{name} is {value}; it must be {allowed}")).about(Topic::Argument)
    }

    /// The error that the argument `name` has `count` elements, and must have another number.
    pub(crate) fn length(name: &str, count: usize, allowed: &str) -> Self {
        Self::invalid(format!("{name} has {count} elements; it must have {allowed}"))
            .about(Topic::Length)
    }

    /// Gives it a topic, unless it has one.
    pub(crate) fn about(self, topic: Topic) -> Self {
        Self { topic: if self.topic == Topic::Other { topic } else { self.topic }, ..self }
    }

    /// Ends its message with one more sentence, if bad input was its cause.
    pub(crate) fn and(self, sentence: &str) -> Self {
        if self.kind != ErrorKind::InvalidArgument {
            return self;
        }
        Self { message: format!("{}. {sentence}", self.message).into(), ..self }
    }

    /// Gives it the row and the column at fault, from 0.
    pub(crate) fn at(
        self,
        row: impl Into<Option<usize>>,
        column: impl Into<Option<usize>>,
    ) -> Self {
        let counted = |index: Option<usize>| u32::try_from(index? + 1).ok();
        Self { place: [row.into(), column.into()].map(|at| counted(at).unwrap_or(0)), ..self }
    }

    /// The class of this failure.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The indices, from 0, of the statements that contradict one another. Empty for other failures.
    pub fn conflict(&self) -> &[usize] {
        &self.conflict
    }

    /// What it is about.
    pub fn topic(&self) -> Topic {
        self.topic
    }

    /// The row and the column at fault, from 0, where the failure has them.
    pub fn place(&self) -> (Option<usize>, Option<usize>) {
        self.place.map(|counted| (counted as usize).checked_sub(1)).into()
    }
}

/// What is probably a mistake in a call that went through.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// What it is, and the remedy.
    pub message: String,
    /// What it is about.
    pub topic: Topic,
    /// The indices, from 0, of the statements that it names.
    pub statements: Vec<usize>,
}

impl Warning {
    pub(crate) fn new(topic: Topic, message: String) -> Self {
        Self { message, topic, statements: Vec::new() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
