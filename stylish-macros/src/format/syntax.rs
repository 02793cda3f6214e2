//! A parsed format string.

use std::fmt::Alignment;

use stylish_style::StyleDiff;

#[derive(Debug, Default)]
pub(crate) struct Format<'a> {
    /// Each field with the text before it.
    pub(crate) fields: Vec<(String, Field<'a>)>,
    pub(crate) tail: String,
}

#[derive(Debug)]
pub(crate) enum Field<'a> {
    Placeholder(Placeholder<'a>),
    Region(Region<'a>),
}

/// `{(attributes)}inside{/}`
#[derive(Debug)]
pub(crate) struct Region<'a> {
    /// The opening tag as written, for messages.
    pub(crate) source: &'a str,
    pub(crate) attributes: Vec<Attribute<'a>>,
    pub(crate) inside: Format<'a>,
}

#[derive(Debug, Default)]
pub(crate) struct Placeholder<'a> {
    /// All of it as written, for messages.
    pub(crate) source: &'a str,
    pub(crate) argument: Reference<'a>,
    pub(crate) fill: Option<char>,
    pub(crate) align: Option<Alignment>,
    pub(crate) sign: Option<char>,
    pub(crate) alternate: bool,
    pub(crate) zero: bool,
    pub(crate) width: Option<Count<'a>>,
    pub(crate) precision: Option<Count<'a>>,
    pub(crate) attributes: Vec<Attribute<'a>>,
    pub(crate) kind: Kind,
}

impl Placeholder<'_> {
    /// Whether anything but the trait and the attributes bears on how the value is written.
    pub(crate) fn has_flags(&self) -> bool {
        self.align.is_some()
            || self.sign.is_some()
            || self.alternate
            || self.zero
            || self.width.is_some()
            || self.precision.is_some()
            || matches!(self.kind, Kind::DebugLowerHex | Kind::DebugUpperHex)
    }
}

/// Which argument is meant.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Reference<'a> {
    #[default]
    Next,
    Index(usize),
    Name(&'a str),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Count<'a> {
    Literal(u16),
    Argument(Reference<'a>),
}

#[derive(Debug)]
pub(crate) enum Attribute<'a> {
    /// A run of attributes that take no argument.
    Literal(StyleDiff),
    Argument(Key, Path<'a>),
}

/// What an attribute's `$` stands for, such as `color`, `self.theme.error` or `styles::ERROR`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Path<'a> {
    /// An argument or a variable, or a name with its modules.
    pub(crate) root: Reference<'a>,
    /// Each field with the `.` before it.
    pub(crate) fields: &'a str,
}

impl<'a> From<Reference<'a>> for Path<'a> {
    fn from(root: Reference<'a>) -> Self {
        Self { root, fields: "" }
    }
}

/// The attributes that can take an argument.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Key {
    Foreground,
    Background,
    UnderlineColor,
    Restyle,
    Role,
    Link,
}

/// The trait that formats the argument.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Kind {
    #[default]
    Display,
    Stylish,
    Debug,
    DebugLowerHex,
    DebugUpperHex,
    LowerHex,
    UpperHex,
    Octal,
    Binary,
    LowerExp,
    UpperExp,
    Pointer,
}
