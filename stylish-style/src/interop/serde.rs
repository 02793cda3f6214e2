//! Styles are stored as strings in the style grammar, in every format.

use core::fmt;
use core::marker::PhantomData;
use core::str::FromStr;

use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::ser::{Serialize, Serializer};

use crate::{Color, ParseStyleError, Style, StyleDiff};

struct Parse<T> {
    expecting: &'static str,
    target: PhantomData<T>,
}

impl<T: FromStr<Err = ParseStyleError>> Visitor<'_> for Parse<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expecting)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }
}

macro_rules! as_string {
    ($($name:ty => $expecting:literal,)*) => {$(
        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_str(Parse { expecting: $expecting, target: PhantomData })
            }
        }
    )*};
}

as_string! {
    Color => "a color as a string, such as \"red\", \"208\" or \"#ff8800\"",
    Style => "a style as a string, such as \"fg=red,bold\"",
    StyleDiff => "a style as a string, such as \"fg=red,no_italic\"",
}
