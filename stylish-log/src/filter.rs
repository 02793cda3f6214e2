use std::error::Error;
use std::fmt;
use std::str::FromStr;

use env_filter::Builder;
use log::{Level, LevelFilter};

use crate::Record;

/// Which records are written.
///
/// It is made from a level, or parsed from the directives that `env_logger` takes: levels and
/// `target=level` pairs separated by commas, and then perhaps `/text` that a message must have.
///
/// ```
/// use stylish_log::{Filter, Level};
///
/// let filter: Filter = "warn,shop::db=debug".parse()?;
/// assert!(filter.allows(Level::Debug, "shop::db::pool"));
/// assert!(!filter.allows(Level::Info, "shop"));
/// # Ok::<(), stylish_log::ParseFilterError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Filter {
    directives: env_filter::Filter,
    reads_messages: bool,
}

impl Filter {
    /// What `RUST_LOG` says, or level Info if it names no level and no target.
    ///
    /// An invalid directive is skipped, with a warning on standard error.
    pub fn from_env() -> Self {
        let text = std::env::var_os("RUST_LOG").unwrap_or_default();
        let text = text.to_string_lossy();
        text.parse().unwrap_or_else(|_| {
            let directives = Builder::new().filter_level(LevelFilter::Info).parse(&text).build();
            Self { directives, reads_messages: text.contains('/') }
        })
    }

    /// Whether a record with this level and target may be written.
    pub fn allows(&self, level: Level, target: &str) -> bool {
        self.directives.enabled(&log::Metadata::builder().level(level).target(target).build())
    }

    pub(crate) fn max_level(&self) -> LevelFilter {
        self.directives.filter()
    }

    /// For a record that this [`allows`](Self::allows).
    pub(crate) fn allows_message(&self, record: &Record, target: &str) -> bool {
        !self.reads_messages
            || self.directives.matches(
                &log::Record::builder()
                    .level(record.level())
                    .target(target)
                    .args(format_args!("{}", record.message().text()))
                    .build(),
            )
    }
}

/// Records of this level and more severe ones.
impl From<Level> for Filter {
    fn from(level: Level) -> Self {
        level.to_level_filter().into()
    }
}

impl From<LevelFilter> for Filter {
    fn from(level: LevelFilter) -> Self {
        Self { directives: Builder::new().filter_level(level).build(), reads_messages: false }
    }
}

impl FromStr for Filter {
    type Err = ParseFilterError;

    fn from_str(text: &str) -> Result<Self, ParseFilterError> {
        let mut builder = Builder::new();
        let directives = text.split('/').next().unwrap_or_default();
        if directives.split(',').all(|directive| directive.trim().is_empty()) {
            builder.filter_level(LevelFilter::Info);
        }
        let directives = builder.try_parse(text).map_err(ParseFilterError)?.build();
        Ok(Self { directives, reads_messages: text.contains('/') })
    }
}

/// Why a string is not a [`Filter`]. The message quotes the piece.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseFilterError(env_filter::ParseError);

impl fmt::Display for ParseFilterError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Error for ParseFilterError {}
