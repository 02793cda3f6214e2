//! Reads a call as the `macro_rules!` front hands it over, already split at its commas:
//! `$crate lifetime ending (format) (argument)…`.

use proc_macro::{Spacing, Span, TokenStream, TokenTree};

use crate::error::Error;
use crate::tokens::{is_punct, unwrapped};

pub(crate) struct Call {
    /// The path of the `stylish` crate, under whatever name the caller has it.
    pub(crate) root: TokenTree,
    /// Whether the result may be kept in a `let`.
    pub(crate) storable: bool,
    /// Whether to add a line feed.
    pub(crate) newline: bool,
    pub(crate) format: Vec<TokenTree>,
    pub(crate) arguments: Vec<Argument>,
}

pub(crate) struct Argument {
    pub(crate) name: Option<String>,
    pub(crate) value: TokenStream,
    pub(crate) span: Span,
    /// The whole argument as it was written.
    pub(crate) source: TokenStream,
}

impl Call {
    pub(crate) fn read(tokens: TokenStream) -> Result<Self, Error> {
        let trees: Vec<_> = tokens.into_iter().collect();
        let [root, lifetime, ending, format, arguments @ ..] = trees.as_slice() else {
            return Err(Error::new(Span::call_site(), "expected a format string"));
        };
        let inside = |tree: &TokenTree| match tree {
            TokenTree::Group(group) => unwrapped(group.stream()),
            other => vec![other.clone()],
        };
        Ok(Self {
            root: root.clone(),
            storable: lifetime.to_string() == "storable",
            newline: ending.to_string() == "line",
            format: inside(format),
            arguments: arguments.iter().map(|tree| Argument::read(&inside(tree))).collect(),
        })
    }
}

impl Argument {
    fn read(trees: &[TokenTree]) -> Self {
        let (name, value) = match trees {
            [name, TokenTree::Punct(equals), value @ ..]
                if *equals == '='
                    && !(equals.spacing() == Spacing::Joint
                        && value.first().is_some_and(|next| is_punct(next, '='))) =>
            {
                match unwrapped(name.clone().into()).as_slice() {
                    [TokenTree::Ident(name)] => (Some(name.to_string().replace("r#", "")), value),
                    _ => (None, trees),
                }
            }
            _ => (None, trees),
        };
        Self {
            name,
            value: value.iter().cloned().collect(),
            span: value.first().map_or_else(Span::call_site, TokenTree::span),
            source: trees.iter().cloned().collect(),
        }
    }

    /// An argument that the caller did not write out.
    pub(crate) fn implied(name: Option<String>, value: TokenStream, span: Span) -> Self {
        Self { name, source: value.clone(), value, span }
    }
}
