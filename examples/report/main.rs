//! Describes a report once, shows it in colour, and saves it as plain text and as an HTML page.
//!
//! The files go to the folder given as an argument, or else to `target/report`.

use std::fs::{self, File};
use std::io::BufWriter;
use std::path::PathBuf;

use stylish::html::Page;
use stylish::{Color, Display, Formatter, Style, io};

enum Outcome {
    Passed,
    Slow,
    Failed { reason: &'static str, file: &'static str, line: u32 },
}

struct Check {
    name: &'static str,
    seconds: f64,
    outcome: Outcome,
}

struct Report {
    project: &'static str,
    url: &'static str,
    checks: &'static [Check],
}

impl Display for Outcome {
    fn fmt(&self, f: &mut Formatter<'_>) -> stylish::Result {
        match self {
            Self::Passed => stylish::write!(f, "{(fg=green)}pass{/}"),
            Self::Slow => stylish::write!(f, "{(fg=yellow)}slow{/}"),
            Self::Failed { .. } => stylish::write!(f, "{(fg=red,bold)}FAIL{/}"),
        }
    }
}

impl Display for Check {
    fn fmt(&self, f: &mut Formatter<'_>) -> stylish::Result {
        let Self { name, seconds, outcome } = self;
        let urgency =
            if *seconds > 5.0 { Style::new().fg(Color::Yellow) } else { Style::new().faint() };
        stylish::writeln!(f, "{outcome:>6s}  {name:<28} {seconds:>6.2(style=urgency$)} s")?;
        if let Outcome::Failed { reason, file, line } = outcome {
            f.indented("        ", |f| {
                stylish::writeln!(f, "{reason:(italic)}\nat {file:(fg=cyan)}:{line}")
            })?;
        }
        Ok(())
    }
}

impl Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> stylish::Result {
        let Self { project, url, checks } = self;
        stylish::writeln!(f, "Checks for {project:(bold,underline,link=url$)}\n")?;
        checks.iter().try_for_each(|check| check.fmt(f))?;
        let failed =
            checks.iter().filter(|check| matches!(check.outcome, Outcome::Failed { .. })).count();
        stylish::writeln!(
            f,
            "\n{:(fg=green)} passed, {failed:(fg=red,bold)} failed",
            checks.len() - failed
        )
    }
}

const REPORT: Report = Report {
    project: "orchard 2.4.0",
    url: "https://example.com/orchard/builds/1182",
    checks: &[
        Check { name: "parses_empty_config", seconds: 0.012, outcome: Outcome::Passed },
        Check { name: "merges_nested_tables", seconds: 0.34, outcome: Outcome::Passed },
        Check { name: "reloads_under_load", seconds: 12.875, outcome: Outcome::Slow },
        Check {
            name: "rejects_unknown_keys",
            seconds: 0.05,
            outcome: Outcome::Failed {
                reason: "expected Err(<unknown key>), found Ok(..)",
                file: "tests/config.rs",
                line: 88,
            },
        },
    ],
};

fn main() -> io::Result<()> {
    let folder = std::env::args_os().nth(1).map_or_else(|| "target/report".into(), PathBuf::from);
    fs::create_dir_all(&folder)?;
    let (text_path, page_path) = (folder.join("report.txt"), folder.join("report.html"));

    let text = io::plain(BufWriter::new(File::create(&text_path)?));
    let page = Page::new(File::create(&page_path)?).title(REPORT.project);
    let mut out = io::Tee::new(stylish::stdout(), io::Tee::new(text, page));
    stylish::write!(out, "{REPORT:s}")?;

    let (text, page) = out.finish()?.1.finish()?;
    text.finish()?.into_inner()?;
    page.finish()?;
    stylish::eprintln!("\nSaved {:(bold)} and {:(bold)}", text_path.display(), page_path.display());
    Ok(())
}
