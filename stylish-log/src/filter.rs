use std::str::FromStr;
use std::sync::{Mutex, PoisonError};

use env_filter::Builder;
use log::{Level, LevelFilter};

use crate::directive::{self, Directive, ParseFilterError};
use crate::record::Record;
use crate::warn::warn;

pub(crate) const RUST_LOG: &str = "RUST_LOG";

/// Which records are written.
///
/// It is made from a level, or parsed from the directives that `env_logger` takes: levels and
/// `target=level` pairs separated by commas, and then perhaps `/text` that a message must have.
/// As with `tracing`, a level can be a number from 0 to 5. A `-` in a target also matches `_`, so
/// that a package's name will do.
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
        Self::from_env_or(RUST_LOG, Level::Info)
    }

    /// What the environment `variable` says, or `default` if it is unset or blank.
    ///
    /// An invalid directive is skipped, with a warning on standard error. So that a mistake hides
    /// no errors, the level is then Info for all that the other directives leave open.
    ///
    /// ```
    /// use stylish_log::{Filter, Level};
    ///
    /// let filter = Filter::from_env_or("SHOP_LOG", Level::Warn);
    /// assert!(filter.allows(Level::Warn, "shop") && !filter.allows(Level::Info, "shop"));
    /// ```
    pub fn from_env_or(variable: &str, default: impl Into<Self>) -> Self {
        let (filter, skipped) = Self::read_env(variable, default.into());
        warn_once(variable, &skipped);
        filter
    }

    /// The same, but returns what it would warn of.
    pub(crate) fn read_env(variable: &str, default: Self) -> (Self, Vec<ParseFilterError>) {
        let text = std::env::var_os(variable).unwrap_or_default();
        let text = text.to_string_lossy();
        if text.trim().is_empty() { (default, Vec::new()) } else { Self::parse_leniently(&text) }
    }

    fn parse_leniently(text: &str) -> (Self, Vec<ParseFilterError>) {
        let (pieces, pattern) = directive::split(text);
        let (mut builder, mut directives, mut errors) = (Builder::new(), Vec::new(), Vec::new());
        for piece in pieces {
            match directive::parse(piece) {
                Ok(directive) => directives.push(directive),
                Err(error) => errors.push(error),
            }
        }
        if let Some(pattern) = pattern
            && let Err(error) = builder.try_parse(pattern)
        {
            errors.push(ParseFilterError::new(pattern, error));
        }
        if directives.is_empty() || !errors.is_empty() {
            builder.filter_level(LevelFilter::Info);
        }
        for Directive { target, level } in directives {
            builder.filter(target, level);
            builder.filter(target.map(|target| target.replace('-', "_")).as_deref(), level);
        }
        (Self { directives: builder.build(), reads_messages: pattern.is_some() }, errors)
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
        let (filter, errors) = Self::parse_leniently(text);
        errors.into_iter().next().map_or(Ok(filter), Err)
    }
}

/// Warns of each `skipped` directive, unless another filter has done so.
pub(crate) fn warn_once(variable: &str, skipped: &[ParseFilterError]) {
    static WARNED: Mutex<Vec<ParseFilterError>> = Mutex::new(Vec::new());
    for error in skipped {
        let mut warned = WARNED.lock().unwrap_or_else(PoisonError::into_inner);
        if !warned.contains(error) {
            warned.push(error.clone());
            drop(warned);
            warn(format_args!("ignoring part of {variable}: {error}"));
        }
    }
}
