//! Declares options as the fields of a struct, so that each is written once.

use anyhow::{Context, Result, anyhow};

use super::definition::{Definition, Fallback};
use super::given::{Options, Value};
use super::parse::FromValue;

/// A field of a struct made by [`options!`](crate::options!): one option, or a group of them.
pub trait Field: Sized {
    /// Adds its definitions to `all`.
    fn define(definition: Definition, all: &mut Vec<Definition>);

    /// Reads it from `options`. The definition is only built if its default is needed.
    fn read_field(name: &str, definition: fn() -> Definition, options: &Options) -> Result<Self>;
}

impl<T: FromValue> Field for T {
    fn define(definition: Definition, all: &mut Vec<Definition>) {
        all.push(Definition {
            value_type: T::TYPE,
            choices: T::choices(),
            is_required: T::absent().is_none() && definition.fallback.is_none(),
            is_repeated: T::IS_REPEATED,
            ..definition
        });
    }

    fn read_field(name: &str, definition: fn() -> Definition, options: &Options) -> Result<Self> {
        if let Some(value) = options.get(name) {
            return T::from_value(value).with_context(|| options.spell(name));
        }
        T::absent().map(Ok).unwrap_or_else(|| match definition().fallback {
            Some(Fallback::Value(value)) => T::from_value(&Value::from(value)),
            _ => Err(anyhow!("need {}", options.spell(name))),
        })
    }
}

/// A struct made by [`options!`](crate::options!).
pub trait Group: Sized {
    /// The definitions of its options, and of those of the groups in it.
    fn definitions() -> Vec<Definition>;

    /// Reads its options, and passes over all others.
    fn read(options: &Options) -> Result<Self>;
}

/// Declares a group of options. A field's name is the option's, and its doc comment is the help.
///
/// An `Option`, a `Vec` or a `bool` may be left out by the user, and any other type only if it has a default.
#[doc(hidden)]
#[macro_export]
macro_rules! options {
    (
        $(#[$attribute:meta])*
        $visibility:vis struct $group:ident $(under $heading:literal)? {
            $($(#[doc = $help:literal])* $access:vis $name:ident: $type:ty = $definition:expr;)*
        }
    ) => {
        $(#[$attribute])*
        $visibility struct $group {
            $($(#[doc = $help])* $access $name: $type,)*
        }

        impl $crate::options::Group for $group {
            fn definitions() -> Vec<$crate::Definition> {
                let (mut all, heading) = (Vec::new(), None$(.or(Some($heading)))?);
                $(<$type as $crate::options::Field>::define(
                    $definition.of_field(stringify!($name), &[$($help),*], heading),
                    &mut all,
                );)*
                all
            }

            fn read(options: &$crate::Options) -> $crate::Result<Self> {
                use $crate::options::Field;
                Ok(Self { $($name: Field::read_field(stringify!($name), || $definition, options)?,)* })
            }
        }

        impl $crate::options::Field for $group {
            fn define(_: $crate::Definition, all: &mut Vec<$crate::Definition>) {
                all.extend(<Self as $crate::options::Group>::definitions());
            }

            fn read_field(
                _: &str,
                _: fn() -> $crate::Definition,
                options: &$crate::Options,
            ) -> $crate::Result<Self> {
                $crate::options::Group::read(options)
            }
        }
    };
}

/// Lets an option take one of a few names, each of which stands for a value of `$type`.
#[doc(hidden)]
#[macro_export]
macro_rules! choices {
    ($type:ty { $($(#[doc = $help:literal])? $name:literal => $value:expr,)* }) => {
        impl $crate::options::FromValue for $type {
            fn from_value(value: &$crate::Value) -> $crate::Result<Self> {
                $crate::options::choose(value, [$(($name, $value)),*])
            }

            fn choices() -> Vec<$crate::options::Choice> {
                vec![$($crate::options::Choice::new($name, concat!("" $(, $help)?).trim())),*]
            }
        }
    };
}
