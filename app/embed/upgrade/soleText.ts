// Preact updates a text node that it holds on to, even after a translator has swapped that out of the page.
// React sets the text of an element that has nothing else in it, and this makes Preact do the same.
import { options } from 'preact';

const previous = options.vnode;

options.vnode = (vnode) => {
  previous?.(vnode);
  const { children } = vnode.props;
  if (typeof vnode.type === 'string' && typeof children === 'string')
    Object.assign(vnode.props, { children: undefined, textContent: children });
};
