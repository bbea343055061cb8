const age = document.querySelector('input');
const response = await fetch('planets.json');

for (const planet of await response.json()) {
  const item = document.createElement('li');
  item.innerHTML = `<img src="${planet.picture}" alt=""><p></p>`;
  document.querySelector('ul').append(item);

  const update = () => {
    const years = (age.value / planet.year).toFixed(1);
    item.lastChild.textContent = `${years} on ${planet.name}`;
  };
  age.addEventListener('input', update);
  update();
}
