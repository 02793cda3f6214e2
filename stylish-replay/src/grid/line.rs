/// The number of a row, counted from the start of the input.
pub(crate) type Line = u64;
