//! Writes a page whose sections fold: `cargo run --example sections > checks.html`.

use std::io::{Result, stdout};
use std::time::Instant;

use stylish::html::Page;
use stylish::io::{Annotation, Fold, Mark, Write};

const FILES: [(&str, &[&str]); 2] =
    [("ports.txt", &["80", "443", "8080"]), ("limits.txt", &["64", "many", "1024"])];

fn main() -> Result<()> {
    let mut page = Page::new(stdout().lock()).title("Checks");
    for (name, values) in FILES {
        let start = Instant::now();
        page.start_section(&format!("Check {name}"), Fold::Closed)?;
        for value in values {
            match value.parse::<u16>() {
                Ok(number) => stylish::writeln!(page, "{(fg=green)}ok{/} {number}")?,
                Err(error) => {
                    // The mark unfolds the section, and lists the line at the top of the page.
                    page.annotate(Annotation::Mark(Mark::Error))?;
                    stylish::writeln!(page, "{value:(fg=red,bold)}: {error}")?;
                }
            }
        }
        page.end_section(Some(start.elapsed()))?;
    }
    std::io::Write::flush(&mut page.finish()?)
}
