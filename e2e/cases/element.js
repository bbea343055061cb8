export default {
  async 'edit in Monaco, press Run, read the output'({ base, container, until, expect }) {
    await import(`${base}embed.js`);
    container.innerHTML = '<js-playpen><pre><code>console.log(6 * )</code></pre></js-playpen>';
    const element = container.firstChild;
    const find = (selector) => element.shadowRoot?.querySelector(selector);
    await until(() => find('textarea'));
    find('textarea').setSelectionRange(16, 16);
    find('textarea').focus();
    // A window without the system's focus sends no focus events by itself.
    find('textarea').dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    await until(() => find('.view-line'));

    const clipboardData = {
      types: ['text/plain'],
      files: [],
      getData: (type) => (type === 'text/plain' ? '7' : ''),
    };
    find('.monaco textarea').focus();
    find('.monaco textarea').dispatchEvent(
      Object.assign(new Event('paste', { bubbles: true, cancelable: true }), { clipboardData }),
    );
    await until(() => element.code === 'console.log(6 * 7)');
    find('[part~=run]').click();
    await until(() => find('[role=status]').textContent.includes('Finished'));
    expect(find('.row .body').textContent).to.equal('42');
  },
};
