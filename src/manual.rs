//! Runs the examples of the manual as doctests.

#[doc = include_str!("../README.md")]
struct Readme;

#[doc = include_str!("../docs/back-ends.md")]
struct BackEnds;

#[doc = include_str!("../docs/destinations.md")]
struct Destinations;

#[doc = include_str!("../docs/guide.md")]
struct Guide;

#[doc = include_str!("../docs/recipes.md")]
struct Recipes;

#[doc = include_str!("../docs/values.md")]
struct Values;
