//! A command in the manner of cargo. Try `--help`, `--color never`, `--width 50` and `--page`.

use std::fmt::Alignment;
use std::io::Result;

use clap::builder::Styles;
use clap::{ArgAction, Command, arg, value_parser};
use stylish::html::Page;
use stylish::layout::{Table, wrap};
use stylish::{Color, ColorChoice, Style, Stylize, ansi, io};

const GOOD: Style = Style::new().fg(Color::Green).bold();
const LITERAL: Style = Style::new().fg(Color::Cyan).bold();

const EXAMPLES: &str = ansi::literal!(
    "{(fg=green,bold)}Examples:{/}
  {(fg=cyan,bold)}orchard --color always{/} | less -R
  {(fg=cyan,bold)}orchard --page{/} > build.html"
);

/// Name, version, size in KiB and summary.
const PACKAGES: [(&str, &str, f64, &str); 4] = [
    ("apple", "1.0.219", 78.9, "Reads and writes settings in any format that you can name"),
    ("蜜柑", "0.4.2", 1204.0, "日本語の文章を単語に分け、読み仮名を付けます"),
    ("pêche", "2.11.0", 6.2, "Small 🍑 and quick 🚀"),
    ("사과", "0.1.0", 312.5, "한글 자모 조합"),
];

fn command() -> Command {
    let styles = Styles::plain().header(GOOD.into()).usage(GOOD.into()).literal(LITERAL.into());
    let color = arg!(--color <WHEN> "Use colour: auto, always or never");
    Command::new("orchard")
        .about("Pretends to build some packages")
        .styles(styles)
        .after_help(EXAMPLES)
        .arg(color.value_parser(value_parser!(ColorChoice)).default_value("auto"))
        .arg(
            arg!(--width <COLUMNS> "Fit the output to this width").value_parser(value_parser!(u16)),
        )
        .arg(arg!(--page "Write an HTML page"))
        // clap would print the help before `--color` has taken effect.
        .disable_help_flag(true)
        .arg(arg!(-h --help "Print help").action(ArgAction::SetTrue))
}

fn build(out: &mut dyn io::Write, columns: usize) -> Result<()> {
    let mut table = Table::new().align(2, Alignment::Right).max_width(columns);
    table.row().cells(["Package".bold(), "Version".bold(), "Size".bold(), "Summary".bold()]);
    for (name, version, size, summary) in PACKAGES {
        stylish::writeln!(out, "{:>12(style=GOOD$)} {name} v{version}", "Compiling")?;
        let name = name.cyan().link(format!("https://example.com/packages/{name}"));
        table.row().cell(name).cell(version.dim()).cell(format!("{size:.1} KiB")).cell(summary);
    }
    stylish::writeln!(out, "\n{table}\n")?;

    let warning = stylish::format!(
        "{(fg=yellow,bold)}warning{/}: {(bold)}{name} has a newer version{/}, which this project \
         cannot use yet. Run {(style=LITERAL$)}orchard update --breaking{/}, or read \
         {(underline,link=url$)}the notes on moving to version 1{/} first.",
        name = PACKAGES[1].0,
        url = "https://example.com/notes",
    );
    stylish::writeln!(out, "{}\n", wrap(warning, columns).hanging_indent("warning: ".len()))?;
    stylish::writeln!(
        out,
        "{:>12(style=GOOD$)} in 2.41s: {(fg=green)}4 built{/}, 0 failed",
        "Finished"
    )
}

fn main() -> Result<()> {
    let matches = command().get_matches();
    stylish::set_color_choice(matches.get_one("color").copied().unwrap_or_default());
    let width = matches.get_one::<u16>("width").map(|&columns| columns.into());
    let columns = width.or(stylish::stdout().width()).unwrap_or(80);

    let show = |out: &mut dyn io::Write| {
        if matches.get_flag("help") {
            stylish::write!(out, "{}", ansi::parse(&command().render_help().ansi().to_string()))
        } else {
            build(out, columns)
        }
    };
    if matches.get_flag("page") {
        let mut page = Page::new(std::io::stdout()).title("orchard");
        show(&mut page)?;
        page.finish().map(drop)
    } else {
        show(&mut stylish::stdout())
    }
}
