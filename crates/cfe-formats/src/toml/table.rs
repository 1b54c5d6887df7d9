//! Tables, and the rules on what may be added to one.

use std::borrow::Cow;
use std::collections::HashMap;
use std::{fmt, mem};

use super::Value;

/// Up to this many keys, a search is quicker than hashing.
const SEARCHED: usize = 16;

pub(super) type Entry<'i> = (Cow<'i, str>, Value<'i>);

/// Keys and their values, in the order of the document.
#[derive(Default)]
pub struct Table<'i> {
    entries: Vec<Entry<'i>>,
    /// Present once there are more than [`SEARCHED`] keys. Boxed, as it would double every value.
    #[allow(clippy::box_collection)]
    positions: Option<Box<HashMap<Cow<'i, str>, usize>>>,
    origin: Origin,
}

/// What made a table, which decides what may add to it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Origin {
    /// The header of a table inside it. It has yet to be defined.
    #[default]
    Implied,
    Header,
    DottedKey,
    Inline,
}

/// A key with all its dotted parts.
pub(super) struct Key<'i> {
    parents: Vec<Cow<'i, str>>,
    last: Cow<'i, str>,
}

impl<'i> Key<'i> {
    pub(super) fn new(first: Cow<'i, str>) -> Self {
        Self { parents: Vec::new(), last: first }
    }

    pub(super) fn push(&mut self, part: Cow<'i, str>) {
        self.parents.push(mem::replace(&mut self.last, part));
    }
}

impl<'i> Table<'i> {
    /// The value of a key of one part.
    pub fn get(&self, name: &str) -> Option<&Value<'i>> {
        self.position(name).map(|position| &self.entries[position].1)
    }

    /// The keys and their values.
    pub fn entries(&self) -> &[(Cow<'i, str>, Value<'i>)] {
        &self.entries
    }

    pub(super) fn inline() -> Self {
        Self::new(Origin::Inline)
    }

    /// `key = value`
    pub(super) fn insert(&mut self, key: Key<'i>, value: Value<'i>) -> Result<(), String> {
        let mut table = self;
        for part in key.parents {
            table = table.define(part, Origin::DottedKey)?;
        }
        if let Some(position) = table.position(&key.last) {
            return Err(already_defined(&table.entries[position]));
        }
        table.push(key.last, value);
        Ok(())
    }

    /// `[key]`
    pub(super) fn define_table(&mut self, key: Key<'i>) -> Result<&mut Self, String> {
        self.descend(key.parents)?.define(key.last, Origin::Header)
    }

    /// `[[key]]`
    pub(super) fn append_table(&mut self, key: Key<'i>) -> Result<&mut Self, String> {
        let parent = self.descend(key.parents)?;
        let table = Value::Table(Self::new(Origin::Header));
        let Some(position) = parent.position(&key.last) else {
            return open_table(parent.push(key.last, Value::Array(vec![table])));
        };
        let entry = &mut parent.entries[position];
        match &mut entry.1 {
            Value::Array(items) if is_array_of_tables(items) => items.push(table),
            _ => return Err(already_defined(entry)),
        }
        open_table(entry)
    }

    fn new(origin: Origin) -> Self {
        Self { entries: Vec::new(), positions: None, origin }
    }

    /// Follows all but the last part of a header.
    fn descend(&mut self, parts: Vec<Cow<'i, str>>) -> Result<&mut Self, String> {
        parts.into_iter().try_fold(self, |table, part| open_table(table.entry_or_implied(part)))
    }

    /// The table `name`, as defined by `origin`. Only dotted keys may define one twice.
    fn define(&mut self, name: Cow<'i, str>, origin: Origin) -> Result<&mut Self, String> {
        let entry = self.entry_or_implied(name);
        match &mut entry.1 {
            Value::Table(table) if table.origin == Origin::Implied => table.origin = origin,
            Value::Table(table)
                if (table.origin, origin) == (Origin::DottedKey, Origin::DottedKey) => {}
            _ => return Err(already_defined(entry)),
        }
        open_table(entry)
    }

    fn entry_or_implied(&mut self, name: Cow<'i, str>) -> &mut Entry<'i> {
        match self.position(&name) {
            Some(position) => &mut self.entries[position],
            None => self.push(name, Value::Table(Self::default())),
        }
    }

    fn position(&self, name: &str) -> Option<usize> {
        match &self.positions {
            Some(positions) => positions.get(name).copied(),
            None => self.entries.iter().position(|(key, _)| key == name),
        }
    }

    fn push(&mut self, name: Cow<'i, str>, value: Value<'i>) -> &mut Entry<'i> {
        let position = self.entries.len();
        if position >= SEARCHED {
            let keys = self.entries.iter().map(|(key, _)| key.clone());
            let positions = self.positions.get_or_insert_with(|| Box::new(keys.zip(0..).collect()));
            positions.insert(name.clone(), position);
        }
        self.entries.push((name, value));
        &mut self.entries[position]
    }
}

/// Whether `[[key]]` made this array. One that was written as a value is closed.
fn is_array_of_tables(items: &[Value<'_>]) -> bool {
    matches!(items.first(), Some(Value::Table(table)) if table.origin == Origin::Header)
}

/// The table that a header means by this entry: itself, or the latest of its array.
fn open_table<'t, 'i>((name, value): &'t mut Entry<'i>) -> Result<&'t mut Table<'i>, String> {
    let what = describe(value);
    let latest = match value {
        Value::Array(items) => items.last_mut(),
        other => Some(other),
    };
    match latest {
        Some(Value::Table(table)) if table.origin != Origin::Inline => Ok(table),
        _ => Err(format!("the key {name:?} is {what}, which cannot be added to")),
    }
}

#[cold]
fn already_defined((name, value): &Entry<'_>) -> String {
    format!("the key {name:?} is already defined, as {}", describe(value))
}

fn describe(value: &Value<'_>) -> &'static str {
    match value {
        Value::String(_) => "a string",
        Value::Integer(_) => "an integer",
        Value::Float(_) => "a float",
        Value::Boolean(_) => "a boolean",
        Value::Datetime(_) => "a date or time",
        Value::Array(items) if is_array_of_tables(items) => "an array of tables",
        Value::Array(_) => "an array",
        Value::Table(table) => match table.origin {
            Origin::Implied | Origin::Header => "a table",
            Origin::DottedKey => "a table of dotted keys",
            Origin::Inline => "an inline table",
        },
    }
}

impl Drop for Table<'_> {
    fn drop(&mut self) {
        let mut pending = Vec::new();
        let mut next = Some(mem::take(&mut self.entries));
        while let Some(mut entries) = next {
            entries.iter_mut().for_each(|(_, value)| detach_tables(value, &mut pending));
            next = pending.pop();
        }
    }
}

/// Empties the outermost tables in `value`. The nesting limit bounds arrays directly in arrays.
fn detach_tables<'i>(value: &mut Value<'i>, pending: &mut Vec<Vec<Entry<'i>>>) {
    match value {
        Value::Table(table) => pending.push(mem::take(&mut table.entries)),
        Value::Array(items) => items.iter_mut().for_each(|item| detach_tables(item, pending)),
        _ => {}
    }
}

impl fmt::Debug for Table<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut json = Vec::new();
        self.write_tagged(&mut json).map_err(|_| fmt::Error)?;
        out.write_str(&String::from_utf8_lossy(&json))
    }
}
