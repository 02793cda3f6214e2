//! `style!`: a list of attributes as a constant `Style`.

use proc_macro::{Delimiter, TokenStream};
use stylish_style::StyleDiff;

use crate::error::Error;
use crate::tokens::Tokens;
use crate::{literal, template};

/// Expands `$crate attributes`.
pub(crate) fn expand(tokens: TokenStream) -> Result<TokenStream, Error> {
    let mut trees = tokens.into_iter();
    let root = TokenStream::from_iter(trees.next());
    let (source, span) = literal::expect(trees.collect())?;
    if source.contains('$') {
        return Err(Error::new(
            span,
            "a `style!` is constant, so no attribute can take an argument",
        ));
    }
    let diff = source.parse::<StyleDiff>().map_err(|error| Error::new(span, error.to_string()))?;
    let block = (Tokens::new().code("use").append(root).code("::__private::template::*;"))
        .fixed(&format!("const {{ {}.over(Style::new()) }}", template::diff_source(&diff)));
    Ok(Tokens::new().group(Delimiter::Brace, block).into())
}
