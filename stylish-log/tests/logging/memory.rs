//! What the tests log to, and with.

use std::error::Error;
use std::sync::{Arc, Mutex};
use std::{fmt, io};

use log::Log;
use stylish_log::{Level, Logger, Record, Theme};

/// A sink whose clones share what is written.
#[derive(Clone, Default)]
pub(crate) struct Memory(Arc<Mutex<Vec<u8>>>);

impl io::Write for Memory {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        self.0.lock().unwrap().extend(buf);
        Ok(buf.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Memory {
    /// What was written, with `TIME` for each timestamp.
    pub(crate) fn text(&self) -> String {
        without_times(&String::from_utf8(self.0.lock().unwrap().clone()).unwrap())
    }

    pub(crate) fn plain_logger(&self) -> Logger {
        logger(stylish::io::plain(self.clone()))
    }
}

pub(crate) fn without_times(text: &str) -> String {
    const LEN: usize = "2025-03-01T12:00:00.123Z".len();
    let pieces = text.split_inclusive('Z').map(|piece| {
        let (before, time) = piece.split_at_checked(piece.len().saturating_sub(LEN))?;
        humantime::parse_rfc3339(time).ok().map(|_| format!("{before}TIME"))
    });
    pieces.zip(text.split_inclusive('Z')).map(|(new, old)| new.unwrap_or(old.into())).collect()
}

/// A logger at level Info, whatever `RUST_LOG` says.
pub(crate) fn logger(writer: impl stylish::io::Write + Send + 'static) -> Logger {
    log::set_max_level(log::LevelFilter::Trace);
    Logger::new(writer).filter(Level::Info)
}

pub(crate) fn say(logger: &dyn Log, message: impl fmt::Display) {
    log::info!(logger: logger, target: "t", "{message}");
}

pub(crate) fn place_and_thread(
    record: &Record,
    _: &Theme,
    f: &mut stylish::Formatter<'_>,
) -> fmt::Result {
    assert_eq!(record.thread_id(), std::thread::current().id());
    let [file, module, thread] =
        [record.file(), record.module_path(), record.thread_name()].map(|name| name.unwrap_or("-"));
    stylish::write!(f, "{file}:{} {module} {thread}", record.line().unwrap_or(0))
}

/// Displays by calling a closure.
pub(crate) struct Shown<F>(pub(crate) F);

impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> fmt::Display for Shown<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

#[derive(Debug)]
pub(crate) struct Caused(pub(crate) &'static str, pub(crate) Option<&'static Caused>);

pub(crate) static TIMED_OUT: Caused =
    Caused("timed out", Some(&Caused("reset\nby peer", Some(&Caused("no route", None)))));

impl fmt::Display for Caused {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

impl Error for Caused {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.1.map(|source| source as _)
    }
}
