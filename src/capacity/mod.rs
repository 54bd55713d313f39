//! One capacity: its forms, checks, transforms, integral and indices.

pub(crate) mod check;
pub(crate) mod choquet;
pub(crate) mod expansion;
pub(crate) mod form;
pub(crate) mod indices;
pub(crate) mod orness;
pub(crate) mod players;
pub(crate) mod sugeno;
pub(crate) mod transforms;
pub(crate) mod two_additive;

pub(crate) use form::Form;
