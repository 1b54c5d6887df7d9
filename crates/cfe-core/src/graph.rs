//! Searches of directed graphs. None recurses, so a long chain of rules cannot overflow the stack.

use std::collections::VecDeque;

use crate::{Id, IdVec};

/// The successors of each vertex.
pub type Graph<V> = IdVec<V, Vec<V>>;

/// The vertices that `roots` reach, each after its successors except where they form a cycle.
pub fn postorder<V: Id>(graph: &Graph<V>, roots: impl IntoIterator<Item = V>) -> Vec<V> {
    let mut seen = graph.map(|_| false);
    let mut order = Vec::new();
    for root in roots {
        visit(graph, root, &mut seen, &mut order);
    }
    order
}

fn visit<V: Id>(graph: &Graph<V>, root: V, seen: &mut IdVec<V, bool>, order: &mut Vec<V>) {
    if std::mem::replace(&mut seen[root], true) {
        return;
    }
    let mut path = vec![(root, graph[root].iter())];
    while let Some((vertex, successors)) = path.last_mut() {
        if let Some(&next) = successors.find(|&&next| !seen[next]) {
            seen[next] = true;
            path.push((next, graph[next].iter()));
        } else {
            order.push(*vertex);
            path.pop();
        }
    }
}

/// The graph with every edge turned round.
pub fn reversed<V: Id>(graph: &Graph<V>) -> Graph<V> {
    let mut reversed = graph.map(|_| Vec::new());
    for (source, targets) in graph.iter() {
        targets.iter().for_each(|&target| reversed[target].push(source));
    }
    reversed
}

/// For each vertex, the least vertex of its strongly connected component.
pub fn components<V: Id + Ord>(graph: &Graph<V>) -> IdVec<V, V> {
    let backwards = reversed(graph);
    let mut seen = graph.map(|_| false);
    let mut leaders: IdVec<V, V> = graph.ids().collect();
    for root in postorder(graph, graph.ids()).into_iter().rev() {
        let mut members = Vec::new();
        visit(&backwards, root, &mut seen, &mut members);
        if let Some(&least) = members.iter().min() {
            members.into_iter().for_each(|member| leaders[member] = least);
        }
    }
    leaders
}

/// A shortest cycle through the least vertex of each component that has one, starting there.
pub fn cycles<V: Id + Ord>(graph: &Graph<V>) -> Vec<Vec<V>> {
    let leaders = components(graph);
    let mut came_from = graph.map(|_| None);
    let mut cycle_through = |leader: V| {
        let mut queue = VecDeque::from([leader]);
        while let Some(vertex) = queue.pop_front() {
            for &next in graph[vertex].iter().filter(|&&next| leaders[next] == leader) {
                if next == leader {
                    let back = std::iter::successors(Some(vertex), |&later| came_from[later]);
                    return Some(back.collect::<Vec<_>>().into_iter().rev().collect());
                }
                if came_from[next].is_none() {
                    came_from[next] = Some(vertex);
                    queue.push_back(next);
                }
            }
        }
        None
    };
    graph.ids().filter(|&vertex| leaders[vertex] == vertex).filter_map(&mut cycle_through).collect()
}
