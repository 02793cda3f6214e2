//! What `Logger` writes.

use std::cell::Cell;

use log::{Log, debug, error, info, warn};
use stylish::html::Page;
use stylish::{Color, Style, Stylize, io};
use stylish_log::{Filter, Level, Theme, default_layout};

use crate::memory::{Caused, Memory, Shown, TIMED_OUT, logger, place_and_thread, say};

#[test]
fn styles_reach_each_back_end_and_controls_reach_none() {
    let [ansi, plain, html] = [(); 3].map(|()| Memory::default());
    let all = logger(io::ansi(ansi.clone())).and(plain.plain_logger());
    let all = all.and(logger(io::html(html.clone())));
    let untrusted = "\x1b[31m\r\u{9b}\u{202e}<";
    info!(logger: all, target: "t", "{} {untrusted}", "ok".green());

    let shown = "␛[31m␍\\u{9b}\\u{202e}";
    assert_eq!(plain.text(), format!("TIME  INFO t: ok {shown}<\n"));
    assert_eq!(
        ansi.text(),
        format!(
            "\x1b[2mTIME\x1b[0m  \x1b[32mINFO\x1b[0m \x1b[2mt\x1b[0m: \x1b[32mok\x1b[0m {shown}<\n"
        )
    );
    assert!(html.text().ends_with(&format!("<span style=\"color:green\">ok</span> {shown}&lt;\n")));
}

#[test]
fn links_and_styled_fields_survive() {
    let html = Memory::default();
    let logger = logger(io::html(html.clone()));
    info!(logger: logger, state:% = "up".bold(); "{}", "a\x1b".link("https://x/"));
    assert!(html.text().ends_with(
        ": <a href=\"https://x/\">a␛</a> <span style=\"color:cyan\">state=</span>\
         <span style=\"font-weight:bolder\">up</span>\n"
    ));
}

#[test]
fn data_cannot_start_a_line() {
    let out = Memory::default();
    let (logger, data) = (out.plain_logger(), "a\nb\u{2028}c");
    warn!(logger: logger, target: data, (data) = data, shown:% = data; "{data}\n");
    assert_eq!(
        out.text(),
        "TIME  WARN a\\nb\\u{2028}c: a\n    b\\u{2028}c\n     \
         a\\nb\\u{2028}c=\"a\\nb\\u{2028}c\" shown=a\\nb\\u{2028}c\n"
    );
}

#[test]
fn fields_and_the_sources_of_errors_are_shown() {
    let out = Memory::default();
    let logger = out.plain_logger();
    error!(
        logger: logger, target: "t",
        error:err = TIMED_OUT, n = -3, ratio = 0.5, ok = true, quote = "\"", list:? = [1]; "failed"
    );
    assert_eq!(
        out.text(),
        "TIME ERROR t: failed error=timed out n=-3 ratio=0.5 ok=true quote=\"\\\"\" list=[1]\n    \
         caused by: reset\\nby peer\n    caused by: no route\n"
    );
}

#[test]
fn an_error_that_is_its_own_cause_ends() {
    static LOOP: Caused = Caused("again", Some(&LOOP));
    let out = Memory::default();
    let logger = out.plain_logger();
    error!(logger: logger, error:err = LOOP; "");
    assert_eq!(out.text().matches("caused by: again").count(), 32);
    assert!(out.text().ends_with("caused by: …\n"));
}

#[test]
fn each_destination_has_its_own_filter_and_values_are_formatted_once() {
    let [quiet, db, found] = [(); 3].map(|()| Memory::default());
    let all = (quiet.plain_logger().filter(Level::Warn))
        .and(db.plain_logger().filter("db=debug".parse::<Filter>().unwrap()))
        .and(found.plain_logger().filter("/2".parse::<Filter>().unwrap()));
    assert_eq!(all.max_level(), Level::Debug);
    assert!(!all.enabled(&log::Metadata::builder().level(Level::Debug).target("web").build()));

    let calls = Cell::new(0);
    let count =
        Shown(|f: &mut std::fmt::Formatter<'_>| write!(f, "{}", calls.replace(calls.get() + 1)));
    debug!(logger: all, target: "web", "{count}");
    debug!(logger: all, target: "db::pool", "{count}");
    warn!(logger: all, target: "db", "{count}");
    info!(logger: all, target: "web", "{count}");
    assert_eq!(quiet.text(), "TIME  WARN db: 1\n");
    assert_eq!(db.text(), "TIME DEBUG db::pool: 0\nTIME  WARN db: 1\n");
    assert_eq!(found.text(), "TIME  INFO web: 2\n");
}

#[test]
fn a_bad_filter_is_named() {
    let error = "db=loud".parse::<Filter>().unwrap_err();
    assert!(error.to_string().contains("'loud'"), "{error}");
}

#[test]
fn the_theme_and_the_layout_can_be_replaced() {
    let out = Memory::default();
    let mut theme = Theme::new();
    theme.message = Style::new().fg(Color::Blue);
    let logger = logger(io::ansi(out.clone())).theme(theme).layout(|record, theme, f| {
        stylish::write!(
            f,
            "{}|{:(style=style$)s}",
            record.level(),
            record.message(),
            style = theme.message
        )
    });
    say(&logger, format_args!("a{}\r", "b".bold()));
    assert_eq!(out.text(), "INFO|\x1b[34ma\x1b[1mb\x1b[22m␍\x1b[0m\n");
}

#[test]
fn a_layout_can_add_to_the_default_one() {
    let out = Memory::default();
    let logger = out.plain_logger().layout(|record, theme, f| {
        f.write_str("web-1 ")?;
        default_layout(record, theme, f)
    });
    say(&logger, "up");
    assert_eq!(out.text(), "web-1 TIME  INFO t: up\n");
}

#[test]
fn a_page_has_each_record_at_once() {
    let out = Memory::default();
    let logger = logger(Page::new(std::io::BufWriter::new(out.clone())));
    say(&logger, "ok".green());
    assert!(out.text().starts_with("<!DOCTYPE html>"));
    assert!(out.text().ends_with(": <span class=\"s-green\">ok</span></span>\n"));
}

#[test]
fn a_layout_can_show_the_place_and_the_thread() {
    let out = Memory::default();
    let logger = out.plain_logger().layout(place_and_thread);
    let log = || {
        info!(logger: logger, target: "t", "");
        let line = line!() - 1;
        logger.log(&log::Record::builder().file(Some("a\n.rs")).build());
        line
    };
    let line = std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().name("work\x1b".into());
        thread.spawn_scoped(scope, log).unwrap().join().unwrap()
    });
    assert_eq!(
        out.text(),
        format!("{}:{line} logging::logger work␛\na\\n.rs:0 - work␛\n", file!())
    );
}

#[test]
fn line_endings_in_a_message_leave_no_blank_line_and_no_mark() {
    let out = Memory::default();
    let logger = out.plain_logger().keep_colors();
    for message in ["a\n", "a\r\nb\r\n\r\n", "\x1b[31ma\n\x1b[0m", "a\rb\n\nc"] {
        say(&logger, message);
    }
    say(&logger, format_args!("{}{}b", "a\r".red(), "\n".blue()));
    let lines = ["a", "a\n    b", "a", "a␍b\n    \n    c", "a\n    b"];
    assert_eq!(out.text(), lines.map(|line| format!("TIME  INFO t: {line}\n")).concat());
}
