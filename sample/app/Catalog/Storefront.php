<?php

declare(strict_types=1);

namespace App\Catalog;

final class Storefront
{
    /** @param Shelf<Plant> $plants */
    public function window(Shelf $plants): string
    {
        return $this->render($plants);
    }

    /** @param Shelf<Sellable> $shelf */
    private function render(Shelf $shelf): string
    {
        foreach ($shelf->items as $item) {
            $label = $item->sku;
        }

        return $label;
    }

    /** @param 'grid'|'list' $layout */
    public function columns(string $layout): int
    {
        return $layout === 'table' ? 1 : 3;
    }
}
