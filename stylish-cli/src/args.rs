//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint, value_parser};
use encoding_rs::Encoding;
use stylish::html::{Page, Styling, Theme};

/// Converts terminal logs to HTML, plain text or clean ANSI, as the terminal showed them
#[derive(Debug, Parser)]
#[command(
    name = "stylish",
    version,
    after_help = "\
Examples:
  stylish html build.log -o build.html       a log as a web page
  stylish plain build.log | grep error       without escapes and progress bars
  tail -f server.log | stylish plain         as the log grows
  stylish run -o build.html -- cargo build   watch a command and keep a page of it"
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
        #[arg(long, conflicts_with = "title")]
        fragment: bool,
        #[command(flatten)]
        look: Look,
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
    /// Run a command under a pseudo-terminal, show it live, and save it as a page
    #[command(after_help = "\
The exit status is the command's. No shell is involved unless you name one.

Examples:
  stylish run -o build.html -- cargo build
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
    /// Write to this file, which is replaced only when all went well
    #[arg(short, long, value_name = "OUT", default_value = "-", value_hint = ValueHint::FilePath)]
    pub(crate) output: PathBuf,
    /// The width of the terminal that the log was written to [default: inferred]
    #[arg(long, value_name = "N", value_parser = columns())]
    pub(crate) columns: Option<u16>,
    /// Keep every frame of a progress display, each on a line of its own
    #[arg(long)]
    pub(crate) no_replay: bool,
    /// The encoding of logs with no byte-order mark, such as windows-1252 [default: UTF-8]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub(crate) encoding: Option<&'static Encoding>,
}

#[derive(Debug, Args)]
pub(crate) struct RunArgs {
    /// Where to save the page
    #[arg(short, long, value_name = "OUT", default_value = "stylish.html", value_hint = ValueHint::FilePath)]
    pub(crate) output: PathBuf,
    /// The width of the command's terminal [default: that of yours, or 120]
    #[arg(long, value_name = "N", value_parser = columns())]
    pub(crate) columns: Option<u16>,
    #[command(flatten)]
    pub(crate) look: Look,
    /// The program and its arguments
    #[arg(required = true, trailing_var_arg = true, value_hint = ValueHint::CommandWithArguments)]
    pub(crate) command: Vec<OsString>,
}

#[derive(Debug, Args)]
pub(crate) struct Look {
    /// Use style attributes instead of classes
    #[arg(long)]
    inline: bool,
    /// The title of the page [default: the name of the log or command]
    #[arg(long, value_name = "T")]
    title: Option<String>,
    /// The colours [default: auto]
    #[arg(long, value_enum)]
    theme: Option<ThemeName>,
    /// Keep links to `file:` URLs, besides those to the web and to mail addresses
    #[arg(long)]
    file_links: bool,
}

impl Look {
    fn styling(&self) -> Styling {
        if self.inline { Styling::Inline } else { Styling::Classes }
    }

    pub(crate) fn page<W: std::io::Write>(&self, out: W, default_title: Option<String>) -> Page<W> {
        let page = Page::new(out).styling(self.styling());
        let page = self.theme.map(Theme::from).into_iter().fold(page, Page::theme);
        let page = self.title.clone().or(default_title).into_iter().fold(page, Page::title);
        if self.file_links { page.allow_file_links() } else { page }
    }

    pub(crate) fn fragment<W: std::io::Write>(&self, out: W) -> stylish::io::Html<W> {
        let html = stylish::io::html(out).styling(self.styling());
        let html = self.theme.map(Theme::from).into_iter().fold(html, stylish::io::Html::theme);
        if self.file_links { html.allow_file_links() } else { html }
    }
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(crate) enum ThemeName {
    Auto,
    Light,
    Dark,
}

impl From<ThemeName> for Theme {
    fn from(name: ThemeName) -> Self {
        match name {
            ThemeName::Auto => Self::AUTO,
            ThemeName::Light => Self::LIGHT,
            ThemeName::Dark => Self::DARK,
        }
    }
}

fn columns() -> impl clap::builder::TypedValueParser<Value = u16> {
    value_parser!(u16).range(2..)
}

fn encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    let for_label = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    for_label(name)
        .or_else(|| for_label(&name.replace(['-', '_'], "")))
        .ok_or("not a known encoding; some are windows-1252, shift_jis, gbk, koi8-r and utf-16le")
}
