use log::Level;
use stylish::{Color, Style};

/// The styles of the parts of a record. Styles in a message or a value layer over them.
///
/// ```
/// use stylish::{Color, Style};
/// use stylish_log::{Level, Theme};
///
/// let mut theme = Theme::new();
/// theme.info = Style::new().fg(Color::Cyan);
/// assert_eq!(theme.level(Level::Info).foreground, Color::Cyan);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Theme {
    /// The timestamp.
    pub time: Style,
    /// The word `ERROR`, and the words before the source of an error.
    pub error: Style,
    /// The word `WARN`.
    pub warn: Style,
    /// The word `INFO`.
    pub info: Style,
    /// The word `DEBUG`.
    pub debug: Style,
    /// The word `TRACE`.
    pub trace: Style,
    /// The name of a span.
    pub span: Style,
    /// The target.
    pub target: Style,
    /// The message.
    pub message: Style,
    /// The key of a field, with its `=`.
    pub key: Style,
    /// The value of a field.
    pub value: Style,
}

impl Theme {
    /// The default theme. It uses only named colours, which suit light and dark backgrounds.
    pub const fn new() -> Self {
        const PLAIN: Style = Style::new();
        Self {
            time: PLAIN.faint(),
            error: PLAIN.fg(Color::Red).bold(),
            warn: PLAIN.fg(Color::Yellow).bold(),
            info: PLAIN.fg(Color::Green),
            debug: PLAIN.fg(Color::Blue),
            trace: PLAIN.fg(Color::Magenta),
            span: PLAIN.bold(),
            target: PLAIN.faint(),
            message: PLAIN,
            key: PLAIN.fg(Color::Cyan),
            value: PLAIN,
        }
    }

    /// The style of the word for `level`.
    pub const fn level(&self, level: Level) -> Style {
        match level {
            Level::Error => self.error,
            Level::Warn => self.warn,
            Level::Info => self.info,
            Level::Debug => self.debug,
            Level::Trace => self.trace,
        }
    }
}

impl Default for Theme {
    fn default() -> Self {
        Self::new()
    }
}
