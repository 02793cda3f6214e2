//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueHint, value_parser};
use stylish_ci::{Encoding, Format, Markup, Options};

use crate::look::{HtmlLook, ImageLook, Look, ThemeName};

/// Converts terminal and CI logs to HTML, SVG, plain text or clean ANSI, as the terminal showed them
#[derive(Debug, Parser)]
#[command(
    name = "stylish",
    version,
    after_help = "\
Examples:
  stylish html build.log -o build.html       a log as a web page
  stylish plain build.log | grep error       without escapes and progress bars
  stylish plain --tidy job.log.gz            without a CI system's stamps and markers
  tail -f server.log | stylish plain         as the log grows
  stylish run -o build.html -- cargo build   watch a command and keep a page of it
  stylish run -o shot.svg -- ls --color      a picture for a README"
)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    /// Convert logs to a self-contained HTML page
    #[command(after_help = "\
Examples:
  stylish html build.log -o build.html --title 'Nightly build'
  git diff --color | stylish html --fragment --inline")]
    Html {
        #[command(flatten)]
        log: LogArgs,
        /// Write only the content for a `pre` element; its classes need `stylish css` or --inline
        #[arg(long, conflicts_with_all = ["title", "lang"])]
        fragment: bool,
        #[command(flatten)]
        look: Look,
        #[command(flatten)]
        html: HtmlLook,
    },
    /// Convert short logs to an SVG image
    #[command(after_help = "\
Examples:
  stylish svg demo.cast -o demo.svg --window --title demo
  git diff --color | stylish svg --columns 80 -o diff.svg")]
    Svg {
        #[command(flatten)]
        log: LogArgs,
        #[command(flatten)]
        look: Look,
        #[command(flatten)]
        image: ImageLook,
    },
    /// Convert logs to plain text
    #[command(after_help = "\
Examples:
  stylish plain build.log -o build.txt
  stylish plain --encoding windows-1252 old.log")]
    Plain {
        #[command(flatten)]
        log: LogArgs,
    },
    /// Convert logs to ANSI that has only styles and links
    #[command(after_help = "\
Examples:
  stylish ansi build.log | less -R")]
    Ansi {
        #[command(flatten)]
        log: LogArgs,
    },
    /// Run a command under a pseudo-terminal, show it live, and save it as a page or an image
    #[command(after_help = "\
The exit status is the command's. No shell is involved unless you name one.

Examples:
  stylish run -o build.html -- cargo build
  stylish run -o shot.svg --columns 80 --window -- git status
  stylish run -- sh -c 'make && make check'")]
    Run(RunArgs),
    /// Print the style sheet for the output of `html --fragment`
    Css {
        /// The colours
        #[arg(long, value_enum, default_value = "auto")]
        theme: ThemeName,
    },
    /// Print a completion script for a shell
    #[command(after_help = "\
Examples:
  stylish completions bash > ~/.local/share/bash-completion/completions/stylish")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Debug, Args)]
pub(crate) struct LogArgs {
    /// The logs, converted one after another; `-` is standard input
    #[arg(value_name = "FILE", default_value = "-", value_hint = ValueHint::FilePath)]
    pub(crate) files: Vec<PathBuf>,
    /// Write to this file, which is replaced only at the end
    #[arg(short, long, value_name = "OUT", default_value = "-", value_hint = ValueHint::FilePath)]
    pub(crate) output: PathBuf,
    /// What wraps the terminal output; `raw` is nothing
    #[arg(long, value_name = "NAME", default_value = "auto", value_parser = format())]
    format: Format,
    /// Drop the stamps and markers of a CI system
    #[arg(long)]
    tidy: bool,
    /// The width of the terminal that the log was written to [default: from its header, or inferred]
    #[arg(long, value_name = "N", value_parser = extent())]
    pub(crate) columns: Option<u16>,
    /// The height of that terminal [default: from its header]
    #[arg(long, value_name = "N", value_parser = extent())]
    rows: Option<u16>,
    /// Keep every frame of a progress display, each on a line of its own
    #[arg(long)]
    no_replay: bool,
    /// The encoding of logs with no byte-order mark, such as windows-1252 [default: UTF-8]
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
}

impl LogArgs {
    /// How to read the logs. Their markup becomes `markup`, unless it is to be tidied away.
    pub(crate) fn options(&self, markup: Markup) -> Options {
        let markup = if self.tidy { Markup::Tidy } else { markup };
        let options = Options::new().format(self.format).markup(markup).replay(!self.no_replay);
        let options = self.columns.into_iter().fold(options, Options::columns);
        let options = self.rows.into_iter().fold(options, Options::rows);
        self.encoding.into_iter().fold(options, Options::encoding)
    }
}

#[derive(Debug, Args)]
pub(crate) struct RunArgs {
    /// Where to save the page, or the image if the name ends in .svg
    #[arg(short, long, value_name = "OUT", default_value = "stylish.html", value_hint = ValueHint::FilePath)]
    pub(crate) output: PathBuf,
    /// The width of the command's terminal [default: that of yours, or 120]
    #[arg(long, value_name = "N", value_parser = extent())]
    pub(crate) columns: Option<u16>,
    /// The height of the command's terminal [default: that of yours, or 40]
    #[arg(long, value_name = "N", value_parser = extent())]
    pub(crate) rows: Option<u16>,
    /// The program and its arguments
    #[arg(required = true, trailing_var_arg = true, value_hint = ValueHint::CommandWithArguments)]
    pub(crate) command: Vec<OsString>,
    #[command(flatten)]
    pub(crate) look: Look,
    #[command(flatten)]
    pub(crate) html: HtmlLook,
    #[command(flatten)]
    pub(crate) image: ImageLook,
}

/// A width or a height.
fn extent() -> impl TypedValueParser<Value = u16> {
    value_parser!(u16).range(2..)
}

fn format() -> impl TypedValueParser<Value = Format> {
    let names = Format::ALL.iter().map(|format| format.name());
    PossibleValuesParser::new(names).try_map(|name| name.parse())
}
