//! Layout by columns.
