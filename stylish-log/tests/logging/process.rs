//! What needs a process of its own: global loggers, variables and standard error.
//!
//! Each test runs again in a child, where it does the logging.

use std::fmt::Formatter;
use std::fs::{self, File};
use std::io::Read;
use std::process::{Command, Stdio};
use std::sync::mpsc;

use stylish::Stylize;
use stylish::html::Page;
use stylish_log::{Captured, Layer, Level, Logger};

use crate::memory::{Memory, Shown, without_times};

const IN_CHILD: &str = "STYLISH_LOG_TEST_CHILD";

/// The command that runs the calling test in a child. In that child, this calls `work` instead.
pub(crate) fn child(work: impl FnOnce()) -> Option<Command> {
    if std::env::var_os(IN_CHILD).is_some() {
        work();
        return None;
    }
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.args(["--exact", std::thread::current().name().unwrap()]).env(IN_CHILD, "1");
    for variable in
        ["RUST_LOG", "RUST_TEST_NOCAPTURE", "FORCE_COLOR", "CLICOLOR_FORCE", "ALWAYS_COLOR"]
    {
        command.env_remove(variable);
    }
    Some(command)
}

pub(crate) fn stderr_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{output:?}");
    without_times(&String::from_utf8(output.stderr).unwrap())
}

#[test]
fn rust_log_chooses_the_records() {
    let Some(mut command) = child(|| {
        Logger::stderr().init().unwrap();
        assert!(Logger::stderr().init().is_err());
        log::debug!(target: "db", "a");
        log::info!(target: "web", "{}", "b".green());
    }) else {
        return;
    };
    let (debug, info) = ("TIME DEBUG db: a\n", "TIME  INFO web: b\n");
    assert_eq!(stderr_of(&mut command), info);
    assert_eq!(stderr_of(command.env("RUST_LOG", "")), info);
    assert_eq!(stderr_of(command.env("RUST_LOG", "debug")), format!("{debug}{info}"));
    assert_eq!(stderr_of(command.env("RUST_LOG", "db=debug")), debug);
    let warned = stderr_of(command.env("RUST_LOG", "db=loud"));
    assert!(warned.ends_with(info), "{warned}");
    assert_eq!(stderr_of(command.env("RUST_LOG", "4")), format!("{debug}{info}"));
}

#[test]
fn a_directive_that_is_not_understood_gets_one_warning() {
    let Some(mut command) = child(|| {
        Logger::stderr().and(Logger::new(stylish::io::plain(std::io::sink()))).init().unwrap();
        log::debug!(target: "db", "a");
        log::error!(target: "web", "b");
    }) else {
        return;
    };
    assert_eq!(
        stderr_of(command.env("RUST_LOG", "app[req]=debug,db=debug")),
        "warning: ignoring part of RUST_LOG: invalid log directive 'app[req]=debug': \
         to filter by spans or fields, use tracing-subscriber's EnvFilter\n\
         TIME DEBUG db: a\nTIME ERROR web: b\n"
    );
}

#[test]
fn rust_log_gets_no_warning_from_a_layer_with_a_filter_of_its_own() {
    let Some(mut command) = child(|| {
        Layer::stderr().filter(Level::Trace).init().unwrap();
        tracing::trace!(target: "t", "a");
    }) else {
        return;
    };
    assert_eq!(stderr_of(command.env("RUST_LOG", "app[req]=debug")), "TIME TRACE t: a\n");
}

#[test]
fn a_global_layer_shows_log_records_until_a_logger_is_set() {
    let Some(mut command) = child(|| {
        Layer::stderr().init().unwrap();
        let _span = tracing::info_span!("job", id = 7).entered();
        assert!(!log::log_enabled!(Level::Debug));
        log::info!(target: "t", rows = 2; "{}", "a".green());

        let out = Memory::default();
        Logger::new(stylish::io::plain(out.clone())).filter(Level::Debug).init().unwrap();
        assert!(Logger::stderr().init().is_err());
        log::debug!(target: "t", "b");
        assert_eq!(out.text(), "TIME DEBUG t: b\n");
    }) else {
        return;
    };
    assert_eq!(stderr_of(&mut command), "TIME  INFO job{id=7}: t: a rows=2\n");
}

#[test]
fn a_global_layer_leaves_an_earlier_logger_in_place() {
    let Some(mut command) = child(|| {
        Logger::stderr().filter(Level::Debug).init().unwrap();
        Layer::stderr().init().unwrap();
        log::debug!(target: "t", "a");
    }) else {
        return;
    };
    assert_eq!(stderr_of(&mut command), "TIME DEBUG t: a\n");
}

#[test]
fn a_global_layer_lets_values_log_and_touch_their_span() {
    let Some(mut command) = child(|| {
        Layer::stderr().init().unwrap();
        assert!(!tracing::enabled!(tracing::Level::DEBUG));
        let span = tracing::info_span!("job", a = 1, b = tracing::field::Empty).entered();
        let value = Shown(|f: &mut Formatter<'_>| {
            span.record("a", 2);
            tracing::info!(target: "t", "inner");
            f.write_str("x")
        });
        span.record("b", tracing::field::display(&value));
        tracing::info!(target: "t", "{value}");
    }) else {
        return;
    };
    assert_eq!(
        stderr_of(&mut command),
        "TIME  INFO job{a=2}: t: inner\nTIME  INFO job{a=2 b=x}: t: inner\nTIME  INFO job{a=2 b=x}: t: x\n"
    );
}

#[test]
fn a_value_may_log_while_it_is_printed_and_another_thread_logs() {
    let Some(mut command) = child(|| {
        Logger::stderr().init().unwrap();
        let value = Shown(|_: &mut Formatter<'_>| {
            log::info!("printed");
            Ok(())
        });
        std::thread::scope(|scope| {
            scope.spawn(|| (0..2000).for_each(|_| log::info!("other")));
            (0..2000).for_each(|_| eprint!("{value}"));
        });
    }) else {
        return;
    };
    assert_eq!(stderr_of(command.arg("--nocapture")).lines().count(), 4000);
}

#[test]
fn a_value_may_log_while_it_is_printed_under_a_wrapped_stream() {
    /// Says when a thread has the logger's writer, and is about to lock the stream.
    struct Announcing(mpsc::Sender<()>);

    impl std::io::Write for Announcing {
        fn write(&mut self, buf: &[u8]) -> std::io::Result<usize> {
            self.0.send(()).unwrap();
            std::io::stderr().write(buf)
        }

        fn flush(&mut self) -> std::io::Result<()> {
            Ok(())
        }
    }

    let Some(mut command) = child(|| {
        let (announce, announced) = mpsc::channel();
        let logger = Logger::new(stylish::io::plain(Announcing(announce)));
        logger.layout(|record, _, f| f.write_str(record.message().text())).init().unwrap();
        for _ in 0..100 {
            std::thread::scope(|scope| {
                let value = Shown(|_: &mut Formatter<'_>| {
                    announced.try_iter().count();
                    scope.spawn(|| log::info!("other"));
                    announced.recv().unwrap();
                    (1..=2).for_each(|n| log::info!("printed {n}"));
                    Ok(())
                });
                eprint!("{value}");
            });
        }
    }) else {
        return;
    };
    assert_eq!(stderr_of(command.arg("--nocapture")), "other\nprinted 1\nprinted 2\n".repeat(100));
}

#[test]
fn cargo_test_captures_records() {
    let Some(mut command) = child(|| {
        Logger::new(Captured::new()).init().unwrap();
        log::info!(target: "t", "kept");
    }) else {
        return;
    };
    assert_eq!(stderr_of(&mut command), "");
    let report = command.arg("--show-output").output().unwrap().stdout;
    assert!(String::from_utf8(report).unwrap().contains(" INFO t: kept\n"));
}

#[test]
fn a_failing_writer_gets_one_warning() {
    let Some(mut command) = child(|| {
        Logger::new(stylish::io::plain(std::io::Cursor::new([0; 0]))).init().unwrap();
        (0..3).for_each(|_| log::info!("lost"));
    }) else {
        return;
    };
    assert_eq!(stderr_of(&mut command), "warning: cannot write log records: write zero\n");
}

#[test]
fn the_page_of_a_killed_program_has_its_records() {
    let Some(mut command) = child(|| {
        let page = Logger::new(Page::new(File::create("log.html").unwrap()));
        page.and(Logger::stderr()).init().unwrap();
        log::info!("{}", "last words".red());
        std::io::stdin().read_line(&mut String::new()).unwrap();
    }) else {
        return;
    };
    let folder = tempfile::tempdir().unwrap();
    command.current_dir(&folder).stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::piped());
    let mut program = command.spawn().unwrap();
    program.stderr.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    program.kill().and_then(|()| program.wait()).unwrap();
    let page = fs::read_to_string(folder.path().join("log.html")).unwrap();
    assert!(page.ends_with("<span class=\"s-red\">last words</span></span>\n"), "{page}");
}
