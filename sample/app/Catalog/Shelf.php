<?php

declare(strict_types=1);

namespace App\Catalog;

/** @template TItem */
final class Shelf
{
    /** @param list<TItem> $items */
    public function __construct(public readonly array $items)
    {
    }
}
