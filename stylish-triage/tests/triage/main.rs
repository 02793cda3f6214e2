//! `Triage` on its own. The tests of the command give it real tools' output and CI systems' logs.

mod forms;
mod long_logs;

use stylish_core::Style;
use stylish_core::io::Write;
use stylish_triage::{Report, Triage};

fn report(log: &str) -> Report {
    let mut triage = Triage::new();
    triage.write_all(log.as_bytes(), Style::new()).unwrap();
    triage.finish()
}

fn quoted(report: &Report) -> Vec<&str> {
    let quotes = report.excerpts.iter().flat_map(|excerpt| &excerpt.quotes);
    quotes.map(|quote| quote.text.text()).collect()
}
