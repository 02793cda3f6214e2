use log::{LevelFilter, Log, Metadata, SetLoggerError};

use crate::destination::{Destination, setters};
use crate::scratch::with_scratch;
use crate::sink::Sink;
use crate::{global, log_record};

/// Writes the records of the [`log`] crate to a stylish writer.
///
/// Each record is written whole and flushed. If the writer fails, that record is lost, standard
/// error gets a warning, and the next record is tried as usual.
///
/// ```
/// use std::fs::{self, File};
/// use stylish::Stylize;
/// use stylish_log::{Level, Logger};
///
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("app.log");
/// let file = Logger::new(stylish::io::plain(File::create(&path)?)).filter(Level::Debug);
/// Logger::stderr().and(file).init()?;
///
/// log::debug!(target: "shop", items = 3; "{} {}", "paid".green(), "\x1b[2J");
/// assert!(fs::read_to_string(&path)?.ends_with(" DEBUG shop: paid ␛[2J items=3\n"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Logger {
    destination: Destination,
    others: Vec<Destination>,
}

impl Logger {
    /// Writes to `writer`, at level Info or as `RUST_LOG` says.
    pub fn new(writer: impl stylish::io::Write + Send + 'static) -> Self {
        Self { destination: Destination::new(Sink::new(writer)), others: Vec::new() }
    }

    setters!();

    /// Sends records to `other` as well, which keeps its own filter, theme and layout. Values are
    /// formatted once for both.
    #[must_use]
    pub fn and(mut self, other: Self) -> Self {
        self.others.push(other.destination);
        self.others.extend(other.others);
        self
    }

    /// The most verbose level that is written, for [`log::set_max_level`].
    pub fn max_level(&self) -> LevelFilter {
        self.destinations().map(|to| to.filter().max_level()).fold(LevelFilter::Off, Ord::max)
    }

    /// Makes this the program's logger.
    ///
    /// # Errors
    ///
    /// If there is one already, other than what `Layer::init` sets.
    pub fn init(self) -> Result<(), SetLoggerError> {
        let max_level = self.max_level();
        global::set_logger(Box::new(self), max_level)
    }

    fn destinations(&self) -> impl Iterator<Item = &Destination> {
        std::iter::once(&self.destination).chain(&self.others)
    }

    fn wanting(&self, metadata: &Metadata<'_>) -> impl Iterator<Item = &Destination> {
        self.destinations().filter(|to| to.filter().allows(metadata.level(), metadata.target()))
    }
}

impl Log for Logger {
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        self.wanting(metadata).next().is_some()
    }

    fn log(&self, record: &log::Record<'_>) {
        let mut wanting = self.wanting(record.metadata());
        let Some(first) = wanting.next() else { return };
        with_scratch(|scratch| {
            log_record::capture(&mut scratch.record, record);
            first.write(scratch, record.target());
            wanting.for_each(|to| to.write(scratch, record.target()));
        });
    }

    fn flush(&self) {
        self.destinations().for_each(|to| to.sink.flush());
    }
}
