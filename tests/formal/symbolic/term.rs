//! Bit-vector expressions. Constants fold as they are built, and equal expressions are the same value.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};
use std::ops::{Add, BitAnd, BitOr, Not, Sub};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Operation {
    Unknown,
    Not,
    And,
    Or,
    Xor,
    Add,
    Subtract,
    Multiply,
    ShiftLeft,
    ShiftRightSigned,
    Equal,
    /// Unsigned.
    Below,
    /// The second operand if the first is 1, else the third.
    Choose,
    /// The first operand above the second.
    Join,
    /// From this bit up.
    Slice(u32),
    SignExtend,
}

/// Ordered so that an expression comes after its operands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Meaning {
    Constant(u64),
    Node(usize),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Term {
    meaning: Meaning,
    pub width: u32,
}

type Node = (Operation, Vec<Term>);

#[derive(Default)]
struct Nodes {
    all: Vec<Node>,
    known: HashMap<(Node, u32), usize>,
}

thread_local!(static NODES: RefCell<Nodes> = RefCell::default());

fn ones(width: u32) -> u64 {
    u64::MAX >> (64 - width)
}

impl Operation {
    /// Its `width` bits for these values of `operands`.
    pub fn of(self, width: u32, operands: &[Term], [a, b, c]: [u64; 3]) -> u64 {
        let signed = || (a << (64 - operands[0].width)) as i64 >> (64 - operands[0].width);
        let value = match self {
            Self::Unknown => panic!("the expression depends on more than its arguments"),
            Self::Not => !a,
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
            Self::Add => a.wrapping_add(b),
            Self::Subtract => a.wrapping_sub(b),
            Self::Multiply => a.wrapping_mul(b),
            Self::ShiftLeft => a.unbounded_shl(b.min(64) as u32),
            Self::ShiftRightSigned => (signed() >> b.min(63)) as u64,
            Self::Equal => (a == b).into(),
            Self::Below => (a < b).into(),
            Self::Choose => [c, b][a as usize],
            Self::Join => a << operands[1].width | b,
            Self::Slice(lowest) => a >> lowest,
            Self::SignExtend => signed() as u64,
        };
        value & ones(width)
    }
}

impl Term {
    pub fn constant(value: u64, width: u32) -> Self {
        Self { meaning: Meaning::Constant(value & ones(width)), width }
    }

    /// A new unknown.
    pub fn any(width: u32) -> Self {
        NODES.with_borrow_mut(|nodes| {
            nodes.all.push((Operation::Unknown, Vec::new()));
            Self { meaning: Meaning::Node(nodes.all.len() - 1), width }
        })
    }

    pub fn new(operation: Operation, width: u32, operands: &[Self]) -> Self {
        if operands.iter().all(|operand| operand.value().is_some()) {
            let values = std::array::from_fn(|index| operands.get(index).and_then(|term| term.value()).unwrap_or(0));
            return Self::constant(operation.of(width, operands, values), width);
        }
        Self::simplified(operation, width, operands).unwrap_or_else(|| {
            NODES.with_borrow_mut(|Nodes { all, known }| {
                let index = known.entry(((operation, operands.into()), width)).or_insert_with_key(|(node, _)| {
                    all.push(node.clone());
                    all.len() - 1
                });
                Self { meaning: Meaning::Node(*index), width }
            })
        })
    }

    fn simplified(operation: Operation, width: u32, operands: &[Self]) -> Option<Self> {
        use Operation::*;
        let (zero, all) = (Self::constant(0, width), Self::constant(u64::MAX, width));
        Some(match (operation, operands) {
            (And | Multiply, _) if operands.contains(&zero) => zero,
            (Or, _) if operands.contains(&all) => all,
            (And, &[unit, other] | &[other, unit]) if unit == all => other,
            (Or | Xor | Add, &[unit, other] | &[other, unit]) if unit == zero => other,
            (Subtract, &[other, unit]) if unit == zero => other,
            (Subtract, &[a, b]) if a == b => zero,
            (Choose, &[_, then, otherwise]) if then == otherwise => then,
            (Choose, &[condition, then, otherwise]) => [otherwise, then][condition.value()? as usize],
            (Slice(_) | SignExtend, &[whole]) if whole.width == width => whole,
            (Slice(lowest), &[whole]) => match whole.operands_of(Join)? {
                [_, low] if lowest + width <= low.width => low.slice(lowest, width),
                [high, low] if lowest >= low.width => high.slice(lowest - low.width, width),
                _ => return None,
            },
            // An adder's way to subtract.
            (Add, &[sum, carry]) if carry.value() == Some(1) => {
                let [a, not_b] = sum.operands_of(Add)?;
                a - not_b.operands_of::<1>(Not)?[0]
            }
            (Subtract, &[a, difference]) => difference.operands_of::<2>(Subtract).filter(|inner| inner[0] == a)?[1],
            _ => return None,
        })
    }

    pub fn value(self) -> Option<u64> {
        if let Meaning::Constant(value) = self.meaning { Some(value) } else { None }
    }

    /// What it is made of, unless it is a constant.
    pub fn node(self) -> Option<Node> {
        let Meaning::Node(index) = self.meaning else { return None };
        Some(NODES.with_borrow(|nodes| nodes.all[index].clone()))
    }

    fn operands_of<const N: usize>(self, wanted: Operation) -> Option<[Self; N]> {
        self.node().filter(|(operation, _)| *operation == wanted)?.1.try_into().ok()
    }

    /// `roots` and all that they are made of, operands first.
    pub fn cone(roots: &[Self]) -> BTreeSet<Self> {
        let (mut cone, mut pending) = (BTreeSet::new(), roots.to_vec());
        while let Some(term) = pending.pop() {
            if cone.insert(term) {
                pending.extend(term.node().into_iter().flat_map(|(_, operands)| operands));
            }
        }
        cone
    }

    pub fn slice(self, lowest: u32, width: u32) -> Self {
        Self::new(Operation::Slice(lowest), width, &[self])
    }

    pub fn above(self, low: Self) -> Self {
        Self::new(Operation::Join, self.width + low.width, &[self, low])
    }

    pub fn sign_extended(self, width: u32) -> Self {
        Self::new(Operation::SignExtend, width, &[self])
    }

    pub fn equals(self, other: Self) -> Self {
        Self::new(Operation::Equal, 1, &[self, other])
    }

    pub fn is_negative(self) -> Self {
        self.slice(self.width - 1, 1)
    }

    /// A constant of the same width.
    pub fn like(self, value: i64) -> Self {
        Self::constant(value as u64, self.width)
    }

    /// Whether it is from `lowest` to `highest`, which may be signed or unsigned.
    pub fn is_within(self, lowest: i64, highest: i64) -> Self {
        !Self::new(Operation::Below, 1, &[self.like(highest - lowest), self - self.like(lowest)])
    }

    pub fn all(facts: impl IntoIterator<Item = Self>) -> Self {
        facts.into_iter().fold(Self::constant(1, 1), BitAnd::bitand)
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $operation:ident),*) => {$(
        impl $trait for Term {
            type Output = Self;
            fn $method(self, other: Self) -> Self {
                Self::new(Operation::$operation, self.width, &[self, other])
            }
        }
    )*};
}
operators!(Add add Add, Sub sub Subtract, BitAnd bitand And, BitOr bitor Or);

impl Not for Term {
    type Output = Self;
    fn not(self) -> Self {
        Self::new(Operation::Not, self.width, &[self])
    }
}
