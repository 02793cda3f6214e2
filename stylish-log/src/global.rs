//! Sets the program's `log` logger. The `log` crate takes only one, but a program may call
//! `Layer::init` and then `Logger::init`, so the second can replace the first.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use log::{LevelFilter, Log, Metadata, Record, SetLoggerError};

/// Whether the program's logger is a [`Replaceable`] that has not been replaced.
static CAN_REPLACE: AtomicBool = AtomicBool::new(false);
static REPLACEMENT: OnceLock<Box<dyn Log>> = OnceLock::new();

pub(crate) fn set_logger(
    logger: Box<dyn Log>,
    max_level: LevelFilter,
) -> Result<(), SetLoggerError> {
    if CAN_REPLACE.swap(false, Ordering::AcqRel) {
        REPLACEMENT.get_or_init(|| logger);
    } else {
        log::set_boxed_logger(logger)?;
    }
    log::set_max_level(max_level);
    Ok(())
}

/// Sets a logger that gives way to [`set_logger`], unless there is one already.
pub(crate) fn set_fallback_logger(logger: Box<dyn Log>, max_level: LevelFilter) {
    if log::set_boxed_logger(Box::new(Replaceable(logger))).is_ok() {
        log::set_max_level(max_level);
        CAN_REPLACE.store(true, Ordering::Release);
    }
}

struct Replaceable(Box<dyn Log>);

impl Replaceable {
    fn current(&self) -> &dyn Log {
        REPLACEMENT.get().unwrap_or(&self.0)
    }
}

impl Log for Replaceable {
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        self.current().enabled(metadata)
    }

    fn log(&self, record: &Record<'_>) {
        self.current().log(record);
    }

    fn flush(&self) {
        self.current().flush();
    }
}
